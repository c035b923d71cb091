import { useEffect, useRef, type CSSProperties } from "react";
import { ExpectedOutput, Fact, Facts, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

// happy-dom or jsdom drops or garbles each of these.
const styles: CSSProperties[] = [
  { border: "1px solid var(--line)" },
  { borderTop: "1px solid var(--line)" },
  { border: "1px solid red", borderColor: "blue" },
  { flex: "1 1 0" },
  { flex: 0 },
  { float: "left" },
  { height: "100dvh", width: "min(10px, 5%)" },
  { clip: "rect(0 0 0 0)", color: "oklch(50% 0.1 200)" },
  { display: "-webkit-box", WebkitLineClamp: 2, "--gap": 4 } as CSSProperties,
];

function Moved() {
  const ref = useRef<HTMLParagraphElement>(null);
  useEffect(() => void (ref.current!.style.top = "2px"), []);
  return <p ref={ref} style={{ top: 1 }} />;
}

function Adjusted({ top }: { top: string }) {
  const style = { borderTop: "1px solid var(--line)", height: "100dvh", top: 1 };
  return <p ref={(node) => node?.style.setProperty("top", top)} style={style} />;
}

<Facts name="a style that a DOM cannot hold">
  {styles.map((style) => (
    <Fact name={`matches ${JSON.stringify(style)}`}>
      <Setup>
        <p style={style} />
      </Setup>
      <ExpectedOutput>
        <p style={style} />
      </ExpectedOutput>
    </Fact>
  ))}
  <Fact fails name={failure("differs in what the DOM lost", /2px solid.*1px solid/)}>
    <Setup>
      <p style={{ borderTop: "1px solid var(--line)" }} />
    </Setup>
    <ExpectedOutput>
      <p style={{ borderTop: "2px solid var(--line)" }} />
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("is not taken from props that an effect overrode", /top: 2px/)}>
    <Setup>
      <Moved />
    </Setup>
    <ExpectedOutput>
      <p style={{ top: 1 }} />
    </ExpectedOutput>
  </Fact>
  <Fact name="matches together with what an effect set">
    <Setup>
      <Adjusted top="2px" />
    </Setup>
    <ExpectedOutput>
      <p style={{ borderTop: "1px solid var(--line)", height: "100dvh", top: 2 }} />
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("is not taken from props that an effect removed", /top: 1px/)}>
    <Setup>
      <Adjusted top="" />
    </Setup>
    <ExpectedOutput>
      <p style={{ borderTop: "1px solid var(--line)", height: "100dvh", top: 1 }} />
    </ExpectedOutput>
  </Fact>
</Facts>;
