import { configure } from "clearshould";

configure({ strict: true });
