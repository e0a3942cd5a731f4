// Spreads that feed themselves, optional keys, and objects that come from JSON.
interface Todo {
  id: number;
  title: string;
  done: boolean;
  tags?: string[];
}
interface State {
  todos: Todo[];
  filter: "all" | "open";
  selected: number | null;
}
type Action =
  | { type: "add"; title: string; tags?: string[] }
  | { type: "toggle"; id: number }
  | { type: "select"; id: number | null }
  | { type: "patch"; changes: Partial<State> };

function reduce(state: State, action: Action): State {
  switch (action.type) {
    case "add": {
      const todo: Todo = { id: state.todos.length + 1, title: action.title, done: false };
      if (action.tags) todo.tags = action.tags;
      return { ...state, todos: [...state.todos, todo] };
    }
    case "toggle":
      return { ...state, todos: state.todos.map((todo) => (todo.id === action.id ? { ...todo, done: !todo.done } : todo)) };
    case "select":
      return { ...state, selected: action.id };
    case "patch":
      return { ...state, ...action.changes };
  }
}
const actions: Action[] = [
  { type: "add", title: "write" },
  { type: "add", title: "test", tags: ["ci"] },
  { type: "toggle", id: 2 },
  { type: "select", id: 1 },
  { type: "patch", changes: { filter: "open" } },
];
const last = actions.reduce(reduce, { todos: [], filter: "all", selected: null });
console.log(last);
const copy = JSON.parse(JSON.stringify(last)) as State;
console.log(reduce(copy, { type: "toggle", id: 1 }).todos.filter((todo) => todo.done).length, copy.selected);

function groupBy<T, K extends string>(items: readonly T[], key: (item: T) => K): Record<K, T[]> {
  const groups = {} as Record<K, T[]>;
  for (const item of items) (groups[key(item)] ??= []).push(item);
  return groups;
}
console.log(groupBy(last.todos, (todo) => (todo.done ? "done" : "open")).done[0].title);
console.log(groupBy([1, 2, 3], (n) => (n % 2 ? "odd" : "even")));

function deepClone<T>(value: T): T {
  if (Array.isArray(value)) return value.map(deepClone) as T;
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, deepClone(each)])) as T;
}
const cloned = deepClone(last);
cloned.todos[1].tags?.push("more");
console.log(cloned.todos[1].tags, last.todos[1].tags);

const settings = Object.freeze({ retries: 3, hosts: Object.freeze(["a"]) });
for (const change of [() => Object.assign(settings, { retries: 4 }), () => (settings.hosts as string[]).push("b")]) {
  try {
    change();
  } catch (error) {
    console.log(error instanceof TypeError);
  }
}
const blank = {} as Todo;
blank.title = "late";
blank.id = 9;
console.log(blank, blank.done);
