// The socket to the console. It connects again whenever it ends or falls silent, and says where it had got to.

const signedOut = 4001;
const retryMs = 500;
const longestSilenceMs = 5000;

/**
 * @typedef {object} Listener
 * @property {(frame: Frame) => void} onFrame
 * @property {(why: string) => void} onLost
 * @property {(why: string) => void} onSignedOut
 */

export class Link {
    /** @type {WebSocket | null} */
    #socket = null;
    #timer = 0;
    #lastEvent = 0;
    #pass;
    #watch;
    #listener;

    /**
     * @param {Pass} pass
     * @param {Watch} watch The caller changes it, and then calls `rewatch`.
     * @param {Listener} listener
     */
    constructor(pass, watch, listener) {
        this.#pass = pass;
        this.#watch = watch;
        this.#listener = listener;
        this.#connect();
    }

    rewatch() {
        this.#tell({ watch: this.#watch });
    }

    /**
     * @param {string} line
     * @returns {boolean} False if there is no connection. It is not kept for later.
     */
    send(line) {
        return this.#tell({ send: line });
    }

    close() {
        clearTimeout(this.#timer);
        if (!this.#socket) return;
        this.#socket.onopen = this.#socket.onmessage = this.#socket.onclose = null;
        this.#socket.close();
        this.#socket = null;
    }

    #connect() {
        const address = new URL("screen", location.href);
        address.protocol = address.protocol.replace("http", "ws");
        this.#socket = new WebSocket(address);
        this.#socket.onopen = () => this.#tell({ pass: this.#pass, lastEvent: this.#lastEvent, watch: this.#watch });
        this.#socket.onmessage = event => this.#receive(JSON.parse(event.data));
        this.#socket.onclose = ({ code, reason }) => {
            this.close();
            if (code === signedOut) this.#listener.onSignedOut(reason);
            else this.#retry(reason || "the console does not answer");
        };
        this.#expectFrame();
    }

    /** @param {Frame} frame */
    #receive(frame) {
        this.#lastEvent = frame.lastEvent ?? this.#lastEvent;
        this.#listener.onFrame(frame);
        this.#tell({ drawn: true });
        this.#expectFrame();
    }

    #expectFrame() {
        clearTimeout(this.#timer);
        this.#timer = setTimeout(() => this.#retry("the console has fallen silent"), longestSilenceMs);
    }

    /** @param {string} why */
    #retry(why) {
        this.close();
        this.#listener.onLost(why);
        this.#timer = setTimeout(() => this.#connect(), retryMs);
    }

    /** @param {object} message */
    #tell(message) {
        if (this.#socket?.readyState !== WebSocket.OPEN) return false;
        this.#socket.send(JSON.stringify(message));
        return true;
    }
}

/**
 * @param {string} route
 * @param {object} request
 * @throws {Error} With the console's own words, if it refuses.
 */
export async function ask(route, request) {
    const response = await fetch(route, { method: "POST", body: JSON.stringify(request) });
    if (!response.ok) throw new Error((await response.text()).trim());
    return response;
}

/** @param {unknown} problem */
export const wordsOf = problem => (problem instanceof Error ? problem.message : `${problem}`);
