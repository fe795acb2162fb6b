import { ControlCommand } from 'inkjs/engine/ControlCommand';
import { NativeFunctionCall } from 'inkjs/engine/NativeFunctionCall';
import type { InkObject } from 'inkjs/engine/Object';
import { Story } from 'inkjs/engine/Story';
import { FloatValue, IntValue, ListValue, StringValue } from 'inkjs/engine/Value';
import { NEGATIVE_FLOAT } from './runner/program.js';

/** The fewest digits that tell a number from its neighbours in single precision. */
function asSingle(value: number): number {
  for (let digits = 1; digits <= 9 && !Number.isInteger(value); digits++) {
    const short = Number(Math.fround(value).toPrecision(digits));
    if (Math.fround(short) === Math.fround(value)) return short;
  }
  return value;
}

const { CommandType } = ControlCommand;
/** How many numbers each takes, which must be integers. */
const WANTS_INTEGERS = new Map([
  [CommandType.Random, 2],
  [CommandType.SeedRandom, 1],
  [CommandType.ListFromInt, 1],
  [CommandType.ListRange, 2],
]);

/**
 * Keeps fractions as ink's own runtime does. inkjs makes an integer of any whole result, so that `(2.0 + 3) / 2` is 2,
 * and prints `{0.1 + 0.2}` as 0.30000000000000004.
 */
export class FloatKeepingStory extends Story {
  override PerformLogicAndFlowControl(item: InkObject | null): boolean {
    if (item instanceof NativeFunctionCall) return this.calculate(item);
    if (item instanceof StringValue && item.value?.startsWith(NEGATIVE_FLOAT)) {
      this.state.PushEvaluationStack(new FloatValue(Number(item.value.slice(NEGATIVE_FLOAT.length))));
      return true;
    }
    if (item instanceof ControlCommand) {
      const stack = this.state.evaluationStack;
      const top = stack.at(-1);
      if (item.commandType === CommandType.EvalOutput && top instanceof FloatValue) {
        stack[stack.length - 1] = new FloatValue(asSingle(top.value ?? 0));
      }
      this.makeIntegers(WANTS_INTEGERS.get(item.commandType) ?? 0);
    }
    return super.PerformLogicAndFlowControl(item);
  }

  private calculate(call: NativeFunctionCall): boolean {
    const stack = this.state.evaluationStack;
    const operands = stack.slice(-call.numberOfParameters);
    const hasList = operands.some((operand) => operand instanceof ListValue);
    if (hasList) this.makeIntegers(operands.length);
    const hasFloat = !hasList && operands.some((operand) => operand instanceof FloatValue);
    const isHandled = super.PerformLogicAndFlowControl(call);
    const result = stack.at(-1);
    if (result instanceof IntValue && (call.name === 'FLOAT' || (hasFloat && call.name !== 'INT'))) {
      stack[stack.length - 1] = new FloatValue(result.value ?? 0);
    }
    return isHandled;
  }

  /** Stories written against inkjs pass whole floats for integers, as in `RANDOM(1, FLOOR(n))`. */
  private makeIntegers(count: number): void {
    const stack = this.state.evaluationStack;
    for (let at = Math.max(0, stack.length - count); at < stack.length; at++) {
      const value = stack[at];
      if (value instanceof FloatValue && Number.isInteger(value.value)) stack[at] = new IntValue(value.value ?? 0);
    }
  }
}
