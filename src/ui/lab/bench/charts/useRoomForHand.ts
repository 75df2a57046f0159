import { useMemo } from 'react';
import { gasConstants, soundSpeedAt } from '../../../../model/sentWave';
import { useDocument } from '../../../../state/document';
import { useHand } from '../hand';
import type { PipeQuantity } from '../../labView';
import type { PipeScales } from '../../charts/pipeScales';

/** The recorded run's scales, widened to hold the waves that a hand is making. */
export function useRoomForHand(scales: PipeScales, quantity: PipeQuantity): PipeScales {
  const swing = useHand((hand) => hand.swing);
  return useMemo(() => {
    if (swing === 0 || !scales.rig) return scales;
    const { model } = useDocument.getState();
    const { gamma } = gasConstants(model);
    const strain = swing / (gamma * model.ambient.pressure);
    const { temperature } = model.ambient;
    const reach = {
      pressure: swing,
      velocity: strain * soundSpeedAt(model),
      temperature: strain * (gamma - 1) * temperature,
    }[quantity];
    const middle = quantity === 'temperature' ? temperature : 0;
    return { rig: [Math.min(scales.rig[0], middle - reach), Math.max(scales.rig[1], middle + reach)] };
  }, [scales, quantity, swing]);
}
