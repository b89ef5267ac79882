export interface User {
  name: string;
  age: number;
  role: "admin" | "guest";
  email?: string;
  address: { city: string; zip: number } | null;
  tags: string[];
  joined: Date;
}

export interface Order {
  id: string;
  lines: { sku: string; qty: number }[];
  totals: Map<string, number>;
}

export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };

export interface Tree {
  label: string;
  children: Tree[];
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export declare class HttpError extends Error {
  status: number;
}

export declare class Money {
  private amount: number;
  constructor(cents: number);
  get cents(): number;
  add(other: Money): Money;
}

export declare const user: User;
export declare const users: Map<number, User>;
export declare const order: Order;
export declare const stock: Map<string, number>;
export declare function parse(text: string): Json;
export declare function load(): Promise<User[]>;
