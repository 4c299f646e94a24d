import { somarDias, type Data, type Mes } from '../../kernel/index.js';
import { emitirGuiaDoIss, encerrarDeclaracao, retificarDeclaracao } from '../../modules/iss/index.js';
import { canalDe, emitirNotas } from '../../modules/nfse/index.js';
import { paraPagar, type Roteiro } from '../roteiro.js';
import { agir, diaEm, mesEm, MESES } from './agir.js';
import { CONSTRUTORA, ELENCO, ESTACIONAMENTO, OFICINA, SISTEMAS, type Prestador } from './elenco.js';
import { SEM_MOVIMENTO } from './notas.js';
import { dpsDe } from './servicos.js';

/** Days of the month after. The example towns' ISS falls due between the last two. */
const DIA = { doEncerramento: 4, emDia: 7, emAtraso: 24 };

const DESLIZES = [
  { quem: OFICINA, mes: -3, deslize: 'paga com atraso' },
  { quem: CONSTRUTORA, mes: -3, deslize: 'nunca encerra' },
  { quem: ESTACIONAMENTO, mes: -2, deslize: 'nunca paga' },
] as const;

function encerrar({ session, em }: Roteiro, dia: Data, quem: Prestador, mes: Mes): void {
  em(dia, () =>
    agir(session, quem, ['encerrarDeclaracao', dia], (act, { id }) => encerrarDeclaracao(act, { empresaId: id, mes })),
  );
}

function pagar(roteiro: Roteiro, dia: Data, quem: Prestador, mes: Mes): void {
  roteiro.em(dia, async () => {
    const guia = await agir(roteiro.session, quem, ['emitirGuiaDoIss', dia], async (act, { id }) => {
      const { guiaId } = await emitirGuiaDoIss(act, { empresaId: id, meses: [mes] });
      return paraPagar(act, guiaId);
    });
    roteiro.pagar({ ...guia, pagoEm: dia });
  });
}

/** A month that was closed and paid gains a note that had been forgotten, and a second guia. */
function retificar(roteiro: Roteiro): void {
  const { session, hoje, em } = roteiro;
  const [mes, competencia, dia] = [mesEm(hoje, -5), diaEm(hoje, -5, 26), diaEm(hoje, -3, 12)];
  em(dia, async () => {
    await agir(session, SISTEMAS, ['retificarDeclaracao', dia], (act, { id }) =>
      retificarDeclaracao(act, { empresaId: id, mes, motivo: 'Faltou a nota de um treinamento.' }),
    );
    await agir(session, SISTEMAS, ['emitirNfse', dia], async (act, empresa) => {
      const servico = { para: 'mercado', reais: 1900, discriminacao: 'Treinamento dos caixas', competencia } as const;
      await emitirNotas(act, empresa, canalDe(act), [await dpsDe(act, SISTEMAS, servico)]);
    });
  });
  encerrar(roteiro, dia, SISTEMAS, mes);
  pagar(roteiro, somarDias(dia, 1), SISTEMAS, mes);
}

/** Whoever has an account in the portal leaves last month for the visitor to close. */
export function planejarMeses(roteiro: Roteiro): void {
  const { hoje } = roteiro;
  for (const quem of ELENCO.filter(({ encerra }) => encerra)) {
    for (const atras of MESES.filter((mes) => mes < (quem.conta ? -1 : 0))) {
      const ehEste = (qual: typeof SEM_MOVIMENTO) => qual.quem === quem && qual.mes === atras;
      const [mes, deslize] = [mesEm(hoje, atras), DESLIZES.find(ehEste)?.deslize];
      if (deslize === 'nunca encerra') continue;
      encerrar(roteiro, diaEm(hoje, atras + 1, DIA.doEncerramento), quem, mes);
      if (quem.encerra === 'sem guia' || deslize === 'nunca paga' || ehEste(SEM_MOVIMENTO)) continue;
      pagar(roteiro, diaEm(hoje, atras + 1, deslize ? DIA.emAtraso : DIA.emDia), quem, mes);
    }
  }
  retificar(roteiro);
}
