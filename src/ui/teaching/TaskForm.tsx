/** The parts of an exercise that the student answers or the lab checks. */
import { Button, CloseButton, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { figuresOf } from '../../analysis/figures';
import { EXERCISE_LIMITS, type Target } from '../../io/teaching/exercise';
import { measurables } from '../../lessons/exerciseReadings';
import { displayUnit, formatNumber, parseQuantity, type Dimension } from '../../model/units';
import { useDocument } from '../../state/document';
import { useLive } from '../../state/live';
import { useSettings } from '../../state/persistence/settings';

const LARGEST_BOUND = 1e9;

interface QuestionsProps {
  questions: string[];
  onChange(questions: string[]): void;
}

export function QuestionsForm({ questions, onChange }: QuestionsProps): ReactElement {
  const [added, setAdded] = useState<number>();
  function add(): void {
    setAdded(questions.length);
    onChange([...questions, '']);
  }
  return (
    <Stack gap="xs" align="stretch">
      {questions.map((question, index) => (
        <TextInput
          key={index}
          label={`Question ${index + 1}`}
          maxLength={EXERCISE_LIMITS.question}
          autoFocus={index === added}
          value={question}
          onChange={(event) => onChange(questions.with(index, event.currentTarget.value))}
          rightSection={
            <CloseButton
              aria-label={`Remove question ${index + 1}`}
              onClick={() => onChange(questions.toSpliced(index, 1))}
            />
          }
        />
      ))}
      <Button
        variant="default"
        size="xs"
        w="fit-content"
        disabled={questions.length >= EXERCISE_LIMITS.questions}
        onClick={add}
      >
        Add a question
      </Button>
    </Stack>
  );
}

interface BoundProps {
  label: string;
  dimension: Dimension;
  value: number | undefined;
  onChange(value: number | undefined): void;
}

/** The link follows each key, so that no bound is lost by copying it at once. A text that is no number sets none. */
function Bound({ label, dimension, value, onChange }: BoundProps): ReactElement {
  const units = useSettings((settings) => settings.units);
  const [text, setText] = useState(value === undefined ? '' : formatNumber(value, dimension, units));
  const [fault, setFault] = useState<string>();
  const { symbol } = displayUnit(dimension, units);
  function type(next: string): void {
    const quantity = { label, help: '', dimension, min: -LARGEST_BOUND, max: LARGEST_BOUND };
    const typed = next.trim() === '' ? undefined : parseQuantity(next, quantity, units);
    setText(next);
    setFault(typed?.ok === false ? typed.problems[0].message : undefined);
    onChange(typed?.ok ? typed.value : undefined);
  }
  return (
    <TextInput
      flex="1 1 110px"
      label={symbol ? `${label} (${symbol})` : label}
      value={text}
      error={fault}
      onChange={(event) => type(event.currentTarget.value)}
    />
  );
}

interface TargetProps {
  target: Target | undefined;
  onChange(target: Target | undefined): void;
}

export function TargetForm({ target, onChange }: TargetProps): ReactElement {
  const model = useDocument((state) => state.model);
  const figures = useLive((live) => live.figures);
  const choices = measurables(model, figuresOf(figures ? [figures] : []));
  const chosen = choices.find(({ id }) => id === target?.reading);
  const { min = -Infinity, max = Infinity } = target ?? {};
  return (
    <div>
      <Group gap="xs" align="flex-start">
        <NativeSelect
          flex="2 1 200px"
          label="Target that the lab checks"
          data={[{ value: '', label: 'None' }, ...choices.map(({ id, label }) => ({ value: id, label }))]}
          value={chosen?.id ?? ''}
          onChange={({ currentTarget: { value } }) => onChange(value ? { reading: value } : undefined)}
        />
        {target &&
          chosen &&
          (['min', 'max'] as const).map((bound) => (
            <Bound
              key={chosen.id + bound}
              label={bound === 'min' ? 'At least' : 'At most'}
              dimension={chosen.dimension}
              value={target[bound]}
              onChange={(value) => onChange({ ...target, [bound]: value })}
            />
          ))}
      </Group>
      {min > max ? (
        <Text role="alert" size="sm" mt={4} c="var(--mantine-color-error)">
          No result can meet this target: “At least” is above “At most”.
        </Text>
      ) : (
        (chosen || choices.length === 0) && (
          <Text size="xs" mt={4} c="dimmed">
            {chosen ? 'Give one bound or both.' : 'A rig needs a probe for a target.'}
          </Text>
        )
      )}
    </div>
  );
}
