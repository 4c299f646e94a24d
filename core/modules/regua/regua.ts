// What the town has chosen: the steps, their days and their floors.
import type { Data } from '../../kernel/index.js';
import { Configuration, enumOf } from '../../platform/index.js';
import type { Entrega } from '../cobranca-amigavel/index.js';

export const VER_REGUA = 'regua.ler';
export const GERIR_REGUA = 'regua.gerir';

export const NOMES_DAS_ETAPAS = {
  inscricao: 'Inscrição em dívida ativa',
  notificacao: 'Notificação',
  cda: 'CDA',
  protesto: 'Protesto',
  peticao: 'Petição',
};
export type NomeDaEtapa = keyof typeof NOMES_DAS_ETAPAS;
export const EtapaEnum = enumOf('EtapaDaRegua', 'Um passo da cobrança.', NOMES_DAS_ETAPAS);

/** In the order in which a debt meets them. */
export const EM_ORDEM = Object.keys(NOMES_DAS_ETAPAS) as NomeDaEtapa[];

export const porEtapa = <Valor>(valorDe: (etapa: NomeDaEtapa) => Valor): Record<NomeDaEtapa, Valor> =>
  Object.fromEntries(EM_ORDEM.map((etapa) => [etapa, valorDe(etapa)])) as Record<NomeDaEtapa, Valor>;

export interface Prazo {
  readonly ligada: boolean;
  /** After the fact that the step counts from. */
  readonly dias: number;
  /** In centavos, as JSON has no bigint. */
  readonly piso: string;
}

/** The steps of one tributo or, with none, of all that have no line of their own. */
export type Linha = { readonly tributo: string | null } & Readonly<Record<NomeDaEtapa, Prazo>>;

export interface Regua {
  /** The first night on which it runs; `null` while it is off. */
  readonly primeiraNoite: Data | null;
  readonly linhasDaRegua: readonly Linha[];
  /** The parcelas of a lançamento are inscribed together, counting from the last that is open. */
  readonly esperarAUltimaParcela: boolean;
  readonly prazoDaNotificacao: number;
  readonly entregaDaNotificacao: Entrega;
  readonly diasParaRever: number;
}

const prazo = (ligada: boolean, dias: number): Prazo => ({ ligada, dias, piso: '0' });

export const configuracao = new Configuration<Regua>('regua', {
  primeiraNoite: null,
  linhasDaRegua: [
    {
      tributo: null,
      inscricao: prazo(true, 90),
      notificacao: prazo(true, 0),
      cda: prazo(true, 5),
      protesto: prazo(false, 15),
      peticao: prazo(false, 60),
    },
  ],
  esperarAUltimaParcela: true,
  prazoDaNotificacao: 30,
  entregaDaNotificacao: 'email_ou_impressa',
  diasParaRever: 15,
});
