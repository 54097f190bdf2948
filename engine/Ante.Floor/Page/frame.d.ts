// What the console sends a screen. A price is its digits, and a time is milliseconds since 1970 by the exchange's clock.

type Side = "buy" | "sell";
type Tab = "market" | "trade" | "post" | "control" | "reports";

interface Pass { member: string; expires: number; signature: string }

interface Watch { tab: Tab; className: string | null; expiry: string | null; series: number | null }

interface Series { id: number; name: string; label: string }

interface Chain {
    className: string | null;
    expiries: string[];
    expiry: string | null;
    notShown: number;
    rows: { strike: number | null; root: string; call: Series | null; put: Series | null }[];
}

type Quote = [
    id: number, bidSize: number, bid: string | null, offer: string | null, offerSize: number, last: string | null, volume: number,
    state: string,
];

interface Trade {
    number: number; time: number; label: string; size: number; price: string; kind: string | null; takerSide: Side | null;
    isNullified: boolean;
}

interface Fill { number: number; time: number; label: string; side: Side; size: number; price: string; source: string }

interface BookLine { kind: string; side: Side; price: string | null; size: number; who: string; origin: string | null }

interface Order {
    owner: string; id: string; series: Series | null; side: Side; price: string | null; size: number; origin: string | null;
    waits: string; timeInForce: string; stop: string | null; assistAt: number | null;
}

interface Share { member: string; claim: number; won: number | null; basis: Record<string, number> }

interface TakeWindow {
    number: number; series: Series | null; side: Side; price: string; pool: number; openedAt: number; closesAt: number;
    dueAt: number | null; shares: Share[];
}

interface Seat {
    member: string; className: string; role: string; status: string; isAway: boolean; isAtRiskLimit: boolean; isRequest: boolean;
}

interface Member {
    name: string; role: string | null; isKilled: boolean; rateLimit: number; quoteBudget: number; maxSize: number; collar: string;
}

interface Indication { price: string; volume: number; imbalance: number; needsPrice: boolean }

interface Post {
    displayed: number;
    displayBook: Order[];
    rotations: { series: Series; state: string; indication: Indication | null }[];
    due: TakeWindow[];
    assist: { assistNs: number; isAssistOff: boolean; isUnapproved: boolean; approvalDueAt: number | null } | null;
    parameters: { emergencyTicks: number; emergencySize: number; isDisengaged: boolean } | null;
}

interface Control {
    members: Member[];
    seats: Seat[];
    assists: { className: string; approvalDueAt: number | null }[];
    rulings: { trade: number; buyer: string; label: string; size: number; price: string }[];
    halted: number;
    halts: { series: Series; model: string }[];
    reports: { name: string; summary: string }[];
}

interface Reading {
    time: number; commands: number; quotes: number; abbos: number; trades: number; ping: number | null; slowestPing: number | null;
    busy: number;
}

interface Command { number: number; time: number; text: string; answer: string | null; isRefused: boolean }

interface Notice { number: number; time: number; words: string }

/** A frame has only the parts that have changed. */
interface Frame {
    whyDown?: string | null;
    now?: number;
    day?: string | null;
    me?: { name: string; role: string; isKilled: boolean; seat: Seat | null };
    classes?: string[];
    underlying?: string | null;
    chain?: Chain;
    quotes?: Quote[];
    tape?: Trade[];
    fills?: Fill[];
    lastEvent?: number;
    commands?: Command[];
    notices?: Notice[];
    books?: { series: number | null; refusal: string | null; lines: BookLine[] };
    orders?: { refusal: string | null; lines: Order[] };
    windows?: TakeWindow[];
    splits?: TakeWindow[];
    post?: Post | null;
    control?: Control;
    readings?: Reading[];
}

interface Action { label: string; line: string; confirm?: string }

/** Text, text in a colour, buttons, or a countdown. */
type Cell =
    string | number | null | { text: string; tone: string; span?: number } | { actions: Action[] } | { from: number; until: number };

interface Row { key: string | number; cells: Cell[]; look?: string }
