import {
  IconBarcode,
  IconBarrierBlock,
  IconBuildingStore,
  IconCertificate,
  IconCalendarDollar,
  IconFileAlert,
  IconFileInvoice,
  IconFolder,
  IconHome,
  IconMail,
  IconRubberStamp,
  IconScale,
  IconUser,
  type Icon,
} from '@tabler/icons-react';
import type { BuscarQuery } from './buscar.generated';

/** Where each kind that the server finds has its pages. `list` says that the address takes `?busca=`. */
const KINDS: Record<string, { path: string; icon: Icon; list?: boolean } | undefined> = {
  contribuinte: { path: '/contribuintes', icon: IconUser, list: true },
  imovel: { path: '/imoveis', icon: IconHome, list: true },
  empresa: { path: '/empresas', icon: IconBuildingStore, list: true },
  nfse: { path: '/notas', icon: IconFileInvoice },
  parcelamento: { path: '/parcelamentos', icon: IconCalendarDollar },
  protesto: { path: '/protestos', icon: IconRubberStamp, list: true },
  cda: { path: '/cdas', icon: IconCertificate, list: true },
  execucao_fiscal: { path: '/execucoes', icon: IconScale },
  processo: { path: '/processos', icon: IconFolder },
  medida_urbana: { path: '/processos', icon: IconBarrierBlock },
  comunicacao: { path: '/dte', icon: IconMail },
  auto_infracao: { path: '/autos', icon: IconFileAlert },
  ordem_servico: { path: '/processos', icon: IconFolder },
  guia: { path: '/guias', icon: IconBarcode },
};

export interface Option {
  readonly to: string;
  readonly title: string;
  readonly detail?: string;
  readonly icon?: Icon;
  readonly exact?: boolean;
}

export interface OptionGroup {
  readonly label: string;
  readonly options: readonly Option[];
}

export function groupsOf({ buscar }: BuscarQuery, text: string): OptionGroup[] {
  return buscar.grupos.flatMap(({ tipo, rotulo, achados, haMais }) => {
    const kind = KINDS[tipo];
    if (!kind) return [];
    const { path, icon, list } = kind;
    const options: Option[] = achados.map(({ registroId, titulo, detalhe, exato }) => ({
      to: `${path}/${registroId}`,
      title: titulo,
      detail: detalhe,
      icon,
      exact: exato,
    }));
    const all = {
      to: `${path}?${String(new URLSearchParams({ busca: text }))}`,
      title: `Ver mais ${rotulo.toLowerCase()}`,
    };
    return { label: rotulo, options: haMais && list ? [...options, all] : options };
  });
}

/** What Enter opens before the results were seen: the one exact hit, or the one hit. Namesakes are left to choose from. */
export function certainOf(groups: readonly OptionGroup[]): Option | undefined {
  const options = groups.flatMap((group) => group.options);
  const exact = options.filter((option) => option.exact);
  const [only, another] = exact.length > 0 ? exact : options;
  return another ? undefined : only;
}
