import { useEffect, useRef } from "react";

interface ChartProps {
  values: number[];
  onPick: (index: number) => void;
}

const BAR = 40;
const HEIGHT = 120;

/** Draws on a canvas, which a simulated DOM cannot do. The page's facts stub it. */
export function Chart({ values, onPick }: ChartProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const pen = canvas.current!.getContext("2d")!;
    pen.reset();
    values.forEach((value, index) => pen.fillRect(index * BAR, HEIGHT / 2, BAR - 4, -2 * value));
  }, [values]);

  return (
    <canvas
      ref={canvas}
      width={values.length * BAR}
      height={HEIGHT}
      onClick={(event) => onPick(Math.floor(event.nativeEvent.offsetX / BAR))}
    />
  );
}
