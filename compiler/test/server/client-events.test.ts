import { expect, test } from "vitest";
import { calling, serve } from "./serve.ts";

test("ClientEvent tells of each page that connects, falls silent and goes", () => {
  const server = serve(
    calling(
      `function tell(name, event) { ClientEvent.register_event(none, event, function(page) { print("{name} {page.client};") }) }
       _ = tell("connect", ClientEvent.connect)
       _ = tell("inactive", ClientEvent.inactive)
       _ = tell("disconnect", ClientEvent.disconnect)
       ClientEvent.remove_event(tell("removed", ClientEvent.connect))
       ClientEvent.set_inactivity_delay(none, Duration.s(5))
       exposed function void watch() { ignore(ClientEvent.register_client_event(ClientEvent.disconnect, function(_) { print("own;") })) }`,
      "watch()",
    ),
  );
  const [ann, bob] = [server.open("ann"), server.open("bob")];
  ann.send(["call", 1, 0, []]);
  server.fireTimer();
  bob.close();
  ann.close();
  expect(server.output()).toBe("connect ann;connect bob;inactive ann;disconnect bob;disconnect ann;own;");
});
