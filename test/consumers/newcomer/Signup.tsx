import { useId } from "react";

export function Signup({ plans, onPick }: { plans: string[]; onPick?: (plan: string) => void }) {
  const id = useId();
  return (
    <form aria-labelledby={`${id}-title`}>
      <h2 id={`${id}-title`}>Sign up</h2>
      <img src="/logo.svg" alt="" />
      <label htmlFor={id}>Email</label>
      <input id={id} />
      <a href="/terms">Terms</a>
      {plans.map((plan) => (
        <label key={plan}>
          <input type="radio" name="plan" onChange={() => onPick?.(plan)} />
          {plan}
        </label>
      ))}
    </form>
  );
}
