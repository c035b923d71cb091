export interface Customer {
  name: string;
  address: { city: string; country: string };
}

export interface Order {
  customer: Customer;
  gift: boolean;
}

interface Bound<T> {
  value: T;
  onChange: (next: T) => void;
}

/** Edits an order that its parent owns. Each change gives a new order and keeps the untouched parts. */
export function OrderForm({
  value,
  onChange,
  onSubmit,
}: Bound<Order> & { onSubmit?: (order: Order) => void }) {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit?.(value);
      }}
    >
      <CustomerFields
        value={value.customer}
        onChange={(customer) => onChange({ ...value, customer })}
      />
      <label>
        <input
          type="checkbox"
          checked={value.gift}
          onChange={(event) => onChange({ ...value, gift: event.target.checked })}
        />
        Gift wrap
      </label>
      <button disabled={value.customer.name.trim() === ""}>Order</button>
    </form>
  );
}

export function CustomerFields({ value, onChange }: Bound<Customer>) {
  const move = (change: Partial<Customer["address"]>) =>
    onChange({ ...value, address: { ...value.address, ...change } });
  return (
    <fieldset>
      <legend>Customer</legend>
      <TextField
        label="Name"
        value={value.name}
        onChange={(name) => onChange({ ...value, name })}
      />
      <TextField label="City" value={value.address.city} onChange={(city) => move({ city })} />
      <label>
        Country
        <select
          value={value.address.country}
          onChange={(event) => move({ country: event.target.value })}
        >
          <option value="GB">United Kingdom</option>
          <option value="NO">Norway</option>
        </select>
      </label>
    </fieldset>
  );
}

function TextField({ label, value, onChange }: Bound<string> & { label: string }) {
  return (
    <label>
      {label}
      <input value={value} onChange={(event) => onChange(event.target.value)} />
    </label>
  );
}
