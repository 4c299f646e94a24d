// What befalls a few notes after they are issued.
import { garantido } from '../../kernel/index.js';
import {
  canalDe,
  cancelarNota,
  emitirNotas,
  manifestar,
  pedirCancelamento,
  substituirNota,
  teorDe,
  type Nfse,
} from '../../modules/nfse/index.js';
import { sql, type Act } from '../../platform/index.js';
import type { Roteiro } from '../roteiro.js';
import { agir, diaEm, empresaDe } from './agir.js';
import { ARQUITETA, CONSTRUTORA, HOSPITAL, OFICINA, SISTEMAS, type Prestador } from './elenco.js';

interface Caso {
  /** The month, counted from today's, and the day. */
  readonly quando: readonly [number, number];
  readonly tipo: string;
  readonly quem: Prestador;
  /** It is about the last note from this provider to `quem`. With none, about the last that `quem` issued. */
  readonly de?: Prestador;
  fazer(act: Act, nota: Nfse): Promise<unknown>;
}

const sobre = ({ id, empresaId }: Nfse) => ({ nfseId: id, empresaId: garantido(empresaId) });

const CASOS: readonly Caso[] = [
  {
    quando: [-4, 5],
    tipo: 'emitirNfse',
    quem: OFICINA,
    fazer: async (act, nota) => emitirNotas(act, await empresaDe(act, OFICINA), canalDe(act), [teorDe(nota).dps]),
  },
  {
    quando: [-4, 6],
    tipo: 'cancelarNfse',
    quem: OFICINA,
    fazer: (act, nota) => cancelarNota(act, { ...sobre(nota), causa: 'duplicidade' }),
  },
  {
    quando: [-3, 9],
    tipo: 'substituirNfse',
    quem: ARQUITETA,
    fazer(act, nota) {
      const { dps } = teorDe(nota);
      const pedido = { ...sobre(nota), causa: 'erro_na_emissao', justificativa: 'Faltou a visita à obra.' } as const;
      return substituirNota(act, pedido, canalDe(act), { ...dps, valorServicos: dps.valorServicos + 30_000n });
    },
  },
  {
    quando: [-2, 6],
    tipo: 'manifestarNfse',
    quem: ARQUITETA,
    de: OFICINA,
    fazer: (act, nota) => manifestar(act, nota.cpfCnpjDoTomador, { nfseId: nota.id, aceitar: true }),
  },
  {
    quando: [-1, 16],
    tipo: 'manifestarNfse',
    quem: HOSPITAL,
    de: CONSTRUTORA,
    fazer: (act, nota) =>
      manifestar(act, nota.cpfCnpjDoTomador, {
        nfseId: nota.id,
        aceitar: false,
        causa: 'erro_na_emissao',
        justificativa: 'A medição inclui uma etapa que ainda não foi entregue.',
      }),
  },
  {
    quando: [-1, 27],
    tipo: 'pedirCancelamentoDeNfse',
    quem: SISTEMAS,
    fazer: (act, nota) =>
      pedirCancelamento(act, {
        ...sobre(nota),
        causa: 'servico_nao_prestado',
        justificativa: 'O cliente suspendeu o contrato antes do início do mês.',
      }),
  },
];

export function planejarCasos({ session, hoje, em }: Roteiro): void {
  for (const caso of CASOS) {
    const { quem, de, tipo } = caso;
    const dia = diaEm(hoje, ...caso.quando);
    em(dia, () =>
      agir(session, quem, [tipo, dia], async (act, { id, cpfCnpj }) => {
        const quais = de
          ? sql`empresa_id = ${(await empresaDe(act, de)).id} and cpf_cnpj_do_tomador = ${cpfCnpj}`
          : sql`empresa_id = ${id}`;
        await caso.fazer(act, await act.one<Nfse>(sql`select * from nfse where ${quais} order by numero desc limit 1`));
      }),
    );
  }
}
