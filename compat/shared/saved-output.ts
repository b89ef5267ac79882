import { that } from "clearshould";
import { output } from "clearshould/node";
import * as winston from "winston";

const write = process.stdout.write.bind(process.stdout);
const { log, warn } = console;
const logger = winston.createLogger({
  format: winston.format.simple(),
  transports: new winston.transports.Console({ stderrLevels: ["error"] }),
});

/** Output by routes that were taken before the capture began. */
export const savedOutput: Record<string, () => void> = {
  "a saved write": () => {
    // In a worker thread, this keeps the real stream busy until the next turn.
    write("\n");
    that(() => write("a")).should(output({ stdout: "a", stderr: "" }));
  },
  "saved console methods": () => {
    that(() => (log(1, "%s"), warn("b"))).should(output({ stdout: "1 %s\n", stderr: "b\n" }));
  },
  winston: () => {
    const talk = () => logger.info("a").error("b");
    that(talk).should(output({ stdout: "info: a\n", stderr: "error: b\n" }));
  },
};
