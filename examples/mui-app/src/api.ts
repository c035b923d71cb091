export const ROLES = ["Viewer", "Editor", "Admin"] as const;

export interface Invitation {
  email: string;
  role: (typeof ROLES)[number];
}

export interface Member extends Invitation {
  id: number;
}

async function send(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/api/members${path}`, init);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response;
}

export async function listMembers(): Promise<Member[]> {
  return (await send("")).json();
}

export async function inviteMember(invitation: Invitation): Promise<void> {
  const headers = { "content-type": "application/json" };
  await send("", { method: "POST", headers, body: JSON.stringify(invitation) });
}

export async function removeMember({ id }: Member): Promise<void> {
  await send(`/${id}`, { method: "DELETE" });
}
