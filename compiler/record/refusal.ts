/** Why a recording is not written. The message is a sentence for the user, with the fix. */
export class Refusal extends Error {
  override name = "Refusal";
}
