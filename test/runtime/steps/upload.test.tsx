import { expect } from "vitest";
import { Click, Fact, Facts, Run, Setup, Upload, state } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const names = state<string[]>([]);
const photo = () => new File(["…"], "me.JPG", { type: "image/jpeg" });
const notes = () => new File(["…"], "notes.txt", { type: "text/plain" });
const Picker = (props: { accept?: string; multiple?: boolean }) => (
  <label>
    Files
    <input
      hidden
      type="file"
      {...props}
      onChange={(event) => names.set([...(event.target.files ?? [])].map(({ name }) => name))}
    />
  </label>
);

<Facts name="Upload">
  <Fact name="sets one file of a hidden input">
    <Setup>
      <Picker accept=".jpeg" />
    </Setup>
    <Upload label="Files" files={photo()} />
    <Run>{() => expect(names.history).toEqual([[], ["me.JPG"]])}</Run>
  </Fact>
  <Fact name="sets several through the label">
    <Setup>
      <Picker multiple accept="image/*, text/plain" />
    </Setup>
    <Upload text="Files" files={[photo(), notes()]} />
    <Run>{() => expect(names.value).toEqual(["me.JPG", "notes.txt"])}</Run>
  </Fact>
  <Fact name="is sent with the form, until that is reset">
    <Setup>
      <form action={(data) => names.set(data.getAll("files").map((file) => (file as File).name))}>
        <input type="file" name="files" multiple />
        <button>Send</button>
      </form>
    </Setup>
    <Upload selector="input" files={[photo(), notes()]} />
    <Click text="Send" />
    <Run>{() => expect(names.value).toEqual(["me.JPG", "notes.txt"])}</Run>
    <Run>{({ container }) => expect(container.querySelector("input")!.files).toHaveLength(0)}</Run>
  </Fact>
  {[
    { markup: <Picker accept="image/*" />, files: notes, says: 'rules out "notes.txt"' },
    { markup: <Picker />, files: () => [photo(), notes()], says: "lacks `multiple`" },
    { markup: <Picker />, files: () => "a.txt" as never, says: "must be a File" },
    { markup: <input />, files: notes, says: 'is no <input type="file">' },
  ].map(({ markup, files, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>{markup}</Setup>
      <Upload selector="input" files={files()} />
      <Run>{() => {}}</Run>
    </Fact>
  ))}
</Facts>;
