/** The frame of the page: the views, the source above them, and what they share. */
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Library } from "./library/library";
import type { CodeReport } from "./library/reports";
import { onSource } from "./library/source";
import { useAnswer } from "./library/use-answer";
import { ActivityBar } from "./parts/activity";
import { copy, useAction } from "./parts/export";
import { Choice, Link } from "./parts/fields";
import type { Choices } from "./parts/fields";
import { writeAddress } from "./state/address";
import { PageContext, usePage } from "./state/page";
import type { State } from "./state/state";
import { useAddress } from "./state/use-address";
import { BuildView } from "./views/build";
import { CheckView } from "./views/check";
import { CodingView } from "./views/coding/coding";
import { CompareView } from "./views/compare";
import { PracticeView } from "./views/practice";
import { SourcePanel } from "./views/source";
import { TheoremsView } from "./views/theorems";
import { WhyView } from "./views/why";

interface View {
  name: string;
  title: string;
  Content: () => VNode;
  needsSource: (state: State) => boolean;
}

const BUILD: View = { name: "build", title: "Build", Content: BuildView, needsSource: () => true };

const VIEWS: View[] = [
  BUILD,
  { name: "compare", title: "Compare", Content: CompareView, needsSource: () => true },
  { name: "check", title: "Check my answer", Content: CheckView, needsSource: () => true },
  { name: "why", title: "Why it is optimal", Content: WhyView, needsSource: () => true },
  {
    name: "encode",
    title: "Encode and decode",
    Content: CodingView,
    needsSource: (state) => state.method !== "adaptive",
  },
  { name: "practice", title: "Practice", Content: PracticeView, needsSource: () => false },
  { name: "theorems", title: "Theorems", Content: TheoremsView, needsSource: () => false },
];

/** Build needs only the notes on the source, so reading it gives way to drawing the tree. */
const NOTES_DELAY_MILLISECONDS = 80;

const THEMES: Choices = [
  ["", "as the system"],
  ["light", "light"],
  ["dark", "dark"],
];

function Header({ current }: { current: View }): VNode {
  const { state } = usePage();
  const [outcome, start] = useAction();
  const copyLink = (): void =>
    start(copy(new URL(writeAddress(state), location.href).href, "link.txt"));
  return (
    <header>
      <h1>hufflab</h1>
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <Link to={{ view: view.name }} current={view === current}>
            {view.title}
          </Link>
        ))}
      </nav>
      <div class="buttons">
        {outcome}
        <button onClick={copyLink}>Copy link</button>
      </div>
    </header>
  );
}

export function App({ library }: { library: Library }): VNode {
  const address = useAddress();
  const { state } = address;
  const view = VIEWS.find(({ name }) => name === state.view) ?? BUILD;
  const needsSource = view.needsSource(state);

  // Any source has a fixed-length code, so only the source can make this fail.
  const reading = needsSource ? onSource("code", state, "-a", "fixed") : undefined;
  const source = useAnswer(library, reading, async (job, command) => {
    if (view === BUILD)
      await new Promise((resolve) => setTimeout(resolve, NOTES_DELAY_MILLISECONDS));
    return job.json<CodeReport>(command);
  });

  const main = useRef<HTMLElement>(null);
  const opened = useRef(view);
  useLayoutEffect(() => {
    document.title = `${view.title} · hufflab`;
    // A link inside the last view went away with it, and took the focus along.
    if (view !== opened.current && document.activeElement === document.body) main.current?.focus();
    opened.current = view;
  }, [view]);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = state.theme;
  }, [state.theme]);

  return (
    <PageContext.Provider value={{ ...address, library, source: needsSource ? source : undefined }}>
      <Header current={view} />
      <main ref={main} tabIndex={-1}>
        <ActivityBar library={library} />
        {needsSource && <SourcePanel source={source} />}
        <view.Content />
      </main>
      <footer>
        <p>
          Everything is worked out on this device, and nothing is sent anywhere.{" "}
          <a href="licences.txt">Licences</a>
        </p>
        <Choice label="Colours" setting="theme" choices={THEMES} />
      </footer>
    </PageContext.Provider>
  );
}
