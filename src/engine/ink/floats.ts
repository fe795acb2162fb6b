import { ControlCommand } from 'inkjs/engine/ControlCommand';
import type { InkObject } from 'inkjs/engine/Object';
import { Story } from 'inkjs/engine/Story';
import { FloatValue } from 'inkjs/engine/Value';

/** The fewest digits that tell a number from its neighbours in single precision. */
function asSingle(value: number): number {
  for (let digits = 1; digits <= 9 && !Number.isInteger(value); digits++) {
    const short = Number(Math.fround(value).toPrecision(digits));
    if (Math.fround(short) === Math.fround(value)) return short;
  }
  return value;
}

/** Prints fractions as ink's own runtime does: `{0.1 + 0.2}` is 0.3, where inkjs gives 0.30000000000000004. */
export class ShortFloatStory extends Story {
  override PerformLogicAndFlowControl(item: InkObject | null): boolean {
    if (item instanceof ControlCommand && item.commandType === ControlCommand.CommandType.EvalOutput) {
      const stack = this.state.evaluationStack;
      const top = stack.at(-1);
      if (top instanceof FloatValue) stack[stack.length - 1] = new FloatValue(asSingle(top.value ?? 0));
    }
    return super.PerformLogicAndFlowControl(item);
  }
}
