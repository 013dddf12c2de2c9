export { InputError, LimitError } from "./errors.js";
