/** A fault that whoever runs Taktful can mend. Its message is all that they need to see. */
export class OperatorError extends Error {}
