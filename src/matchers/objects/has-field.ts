/** Whether a key is there, on the object or its class. What all objects inherit does not count. */
export function hasField(owner: object, key: PropertyKey): boolean {
  if (Object.hasOwn(owner, key)) return true;
  return key in owner && !(key in Object.prototype && isSharedByAll(owner, key));
}

function isSharedByAll(owner: object, key: PropertyKey): boolean {
  let link = owner;
  while (!Object.hasOwn(link, key)) link = Object.getPrototypeOf(link) as object;
  return Object.getPrototypeOf(link) === null;
}
