export interface Wrapped<Element extends HTMLElement, Props> {
    tag: string;
    props: (keyof Props & string)[];
    /** The props that are true when they stand alone in a template. */
    switches: string[];
    /** The React prop of each event. */
    handlers: Record<string, string>;
    /** The methods and state that a Vue template ref passes on. */
    members: string[];
    /** The props that Vue binds both ways, each with the events that change it. Vue 2's `v-model` binds the first. */
    bound?: Record<string, {
        events: string[];
        read(element: Element, event: CustomEvent): unknown;
    }>;
    /** Hands the changed props to the element. */
    apply(element: Element, props: Props, changed: (keyof Props & string)[]): void;
    /** The link that stands in the element until it runs. */
    standIn?(props: Props): {
        href: string;
        text: string;
    } | undefined;
}
export declare function isPlain(value: unknown): value is Record<string, unknown>;
/** No prop is rendered on a server: the element would start loading before it had its headers and listeners. */
export declare function applyProps<Element extends HTMLElement, Props>(wrapped: Wrapped<Element, Props>, element: Element, props: Props, before: Props): void;
