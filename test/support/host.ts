import { Host } from "../../src-main/host.ts";
import { connect } from "./host-client.ts";

export async function hostIn(place) {
  const host = new Host(place.path("home"));
  const client = await connect((request) => host.handle(request));
  return { ...client, host, [Symbol.asyncDispose]: () => host.close() };
}
