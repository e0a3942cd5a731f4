import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { Entries } from "./entries";
import { SignForm } from "./sign-form";
import "./style.css";

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <QueryClientProvider client={new QueryClient()}>
    <h1>Guestbook</h1>
    <p className="lead">Sign it here, or from Java or Swift.</p>
    <SignForm />
    <Entries />
  </QueryClientProvider>,
);
