// Where a title stands is worked out from all that was ever said of it, so the order of the files does not matter. Pure.
import { desfechoDe, type Desfecho } from '../../../formats/cra/index.js';
import { comparar, type Data } from '../../../kernel/index.js';
import type { AndamentoDoProtesto } from '../andamento.js';
import type { Protesto } from '../protesto.js';

export type Fato = Pick<AndamentoDoProtesto, 'dia' | 'ocorrencia' | 'descricao' | 'linha'>;

/** Says only that the protest came before this day. */
const DESISTENCIA_TARDIA = 'B';

/** Within a day, the protocol comes first and what staff enter comes last. */
const vezDe = ({ dia, linha, ocorrencia }: Fato) => `${dia} ${linha ? (ocorrencia ? 1 : 0) : 2}`;

type Estado = Pick<Protesto, 'situacao' | 'protestadoEm' | 'encerradoEm' | 'motivo' | 'custas'>;

/** A protest outweighs a payment or a withdrawal, since it stands in the register until it is cancelled. */
export function estadoDe(todos: readonly Fato[], enviadoEm: Data): Estado {
  const fatos = todos.filter(({ ocorrencia }) => ocorrencia !== null).sort((a, b) => comparar(vezDe(a), vezDe(b)));
  const de = (...desfechos: Desfecho[]) =>
    fatos.filter(({ ocorrencia }) => desfechos.some((desfecho) => desfecho === desfechoDe(ocorrencia ?? '')));
  const protesto = de('protestado').find(({ ocorrencia }) => ocorrencia !== DESISTENCIA_TARDIA) ?? de('protestado')[0];
  const comum = {
    protestadoEm: protesto ? (protesto.dia < enviadoEm ? enviadoEm : protesto.dia) : null,
    // The layout does not say whether a later line repeats the earlier costs, so they are not added up.
    custas: fatos.map(({ linha }) => BigInt(linha?.custas ?? 0)).reduce((maior, um) => (um > maior ? um : maior), 0n),
  };

  const finais = [
    'cancelado',
    'sustado_em_definitivo',
    ...(protesto ? [] : (['pago', 'retirado', 'devolvido'] as const)),
  ] as const;
  for (const situacao of finais) {
    const [fim] = de(situacao);
    if (fim)
      return { ...comum, situacao, encerradoEm: fim.dia, motivo: situacao === 'devolvido' ? fim.descricao : null };
  }
  const ultimo = de('protocolado', 'protestado', 'sustado').at(-1);
  const sustado = ultimo !== undefined && de('sustado').includes(ultimo);
  return {
    ...comum,
    situacao: sustado ? 'sustado' : protesto ? 'protestado' : 'no_cartorio',
    encerradoEm: null,
    motivo: null,
  };
}
