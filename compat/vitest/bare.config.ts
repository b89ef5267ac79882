export default { test: { include: ["early-timers.ts"] } };
