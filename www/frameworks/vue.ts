import 'fapiao-viewer';
import { defineComponent, h, onMounted, onUpdated, shallowRef, toRaw } from 'vue';
import type { AllowedComponentProps, ComponentPublicInstance, HTMLAttributes, VNode, VNodeProps } from 'vue';
import { TAG, type DESCRIPTIONS, type PdfViewerElement } from '../element/api.js';
import type { ViewerEvents, ViewerMethods, ViewerState, Zoom } from '../element/api.js';
import { applyProps, EVENT_NAMES, PROP_NAMES, standInLink } from './props.js';
import type { TagAttributes, ViewerProps } from './props.js';

export type { PdfViewerElement };

type Listeners = {
  [Name in keyof ViewerEvents as `on${Capitalize<Name>}`]?: (event: CustomEvent<ViewerEvents[Name]>) => void;
};
type Native = Omit<HTMLAttributes, keyof Listeners | keyof ViewerProps> & VNodeProps & AllowedComponentProps;

export interface PdfViewerProps extends ViewerProps, Listeners {
  'onUpdate:page'?: (page: number) => void;
  'onUpdate:zoom'?: (zoom: Zoom) => void;
}

/** What a template ref gives. */
export interface PdfViewerInstance extends ViewerMethods, ViewerState, ComponentPublicInstance {
  $el: PdfViewerElement;
  $props: PdfViewerProps & Native;
  $slots: { [Name in keyof typeof DESCRIPTIONS.slots | 'default']?: () => VNode[] };
}

declare module 'vue' {
  interface GlobalComponents {
    [TAG]: new () => { $props: TagAttributes & ViewerProps & Listeners & Native };
  }
}

const FORWARDED = Object.keys({
  goToPage: 0,
  nextPage: 0,
  previousPage: 0,
  zoomIn: 0,
  zoomOut: 0,
  find: 0,
  download: 0,
  print: 0,
  numPages: 0,
  document: 0,
  scale: 0,
} satisfies Record<keyof (ViewerMethods & ViewerState), 0>);

/** The element's methods and state, for the component's template ref. */
function forward(element: () => PdfViewerElement | undefined): Record<string, unknown> {
  const exposed = {};
  for (const name of FORWARDED) {
    const get = (): unknown => {
      const member: unknown = element()?.[name as keyof PdfViewerElement];
      return typeof member === 'function' ? member.bind(element()) : member;
    };
    Object.defineProperty(exposed, name, { get, enumerable: true });
  }
  return exposed;
}

const component = defineComponent({
  name: 'PdfViewer',
  props: {
    ...PROP_NAMES.reduce((untyped, name) => ({ ...untyped, [name]: null }), {}),
    withCredentials: { type: Boolean, default: undefined },
  },
  emits: [...EVENT_NAMES, 'update:page', 'update:zoom'],

  setup(props, { emit, expose, slots }) {
    const element = shallowRef<PdfViewerElement>();
    let applied: ViewerProps = {};
    let wanted: ViewerProps = {};

    function apply(): void {
      applyProps(element.value!, wanted, applied);
      applied = wanted;
    }

    onMounted(() => {
      const viewer = element.value!;
      const updatePage = (): unknown => viewer.page !== wanted.page && emit('update:page', viewer.page);
      viewer.addEventListener('load', updatePage);
      viewer.addEventListener('pagechange', updatePage);
      viewer.addEventListener(
        'zoomchange',
        ({ detail }) => detail.zoom !== wanted.zoom && emit('update:zoom', detail.zoom),
      );
      for (const name of EVENT_NAMES) viewer.addEventListener(name, (event) => emit(name, event));
      apply();
    });
    onUpdated(apply);
    expose(forward(() => element.value));

    return () => {
      // Read while rendering, so that a change inside the reactive headers or strings counts too.
      const { data, httpHeaders, strings, ...rest } = props as ViewerProps;
      wanted = {
        ...rest,
        data: toRaw(data),
        httpHeaders: httpHeaders && { ...httpHeaders },
        strings: strings && { ...strings },
      };
      const link = standInLink(wanted);
      const slotted = Object.entries(slots).map(([name, render]) =>
        name === 'default'
          ? render?.()
          : h('div', { slot: name, key: name, style: { display: 'contents' } }, render?.()),
      );
      return h(TAG, { ref: element }, [link && h('a', { href: link.href }, link.text), ...slotted]);
    };
  },
});

/** `<pdf-viewer>` for Vue 3, with `v-model:page` and `v-model:zoom`. */
export const PdfViewer = component as unknown as new () => PdfViewerInstance;

export default PdfViewer;
