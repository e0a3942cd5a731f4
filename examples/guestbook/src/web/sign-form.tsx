import { useState } from "react";
import { useMutationService } from "sempiler/react";
import { NetworkError } from "sempiler/services";
import { LONGEST_MESSAGE, problemWith } from "../rules";
import { list, sign } from "../server/services/entries";

export function SignForm() {
  const [name, setName] = useState("");
  const [message, setMessage] = useState("");
  const [problem, setProblem] = useState<string>();
  const signing = useMutationService(sign, {
    invalidates: [list],
    // Safe, since every retry carries the same Idempotency-Key.
    retry: (failures, error) => error instanceof NetworkError && failures < 2,
    onSuccess: () => setMessage(""),
    onError: (error) => setProblem(error.message),
  });

  function submit(): void {
    const found = problemWith({ name, message });
    setProblem(found);
    if (found === undefined) signing.mutate([{ name, message }]);
  }

  return (
    <form className="card" action={submit}>
      <label>
        Name
        <input value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <label>
        Message
        <textarea rows={2} value={message} onChange={(event) => setMessage(event.target.value)} />
      </label>
      <footer>
        {problem ? <span role="alert">{problem}</span> : <span>{LONGEST_MESSAGE - message.length} characters left</span>}
        <button type="submit" disabled={signing.isPending}>
          Sign
        </button>
      </footer>
    </form>
  );
}
