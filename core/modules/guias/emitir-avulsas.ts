import { distintos, escreverDinheiro, garantido, Recusa, type Data } from '../../kernel/index.js';
import { emit, loadAll, type Act } from '../../platform/index.js';
import {
  avisosDasReducoes,
  avisosDosEncargos,
  comAReducao,
  reducoesDe,
  type atualizar,
  type Debito,
  type Reducao,
} from '../debitos/index.js';
import { lancamentoPorId } from '../lancamentos/index.js';
import type { Convenio } from './convenio.js';
import { gravarGuias, type NovaGuia } from './gravar-guias.js';
import type { Guia } from './guia.js';
import { escolherMeios } from './meio-de-cobranca.js';
import { escolherMensagem } from './mensagem.js';

export interface AvulsaCalculada extends Pick<Guia, 'contribuinteId'> {
  /** Each debt, updated to the guia's due date. */
  readonly itens: readonly (ReturnType<typeof atualizar> & { readonly debito: Debito })[];
}

/** Issues many avulsas in a fixed number of statements, or says why a payer can have none. The caller has locked and checked the debts. */
export async function emitirAvulsas(
  act: Act,
  pedidas: readonly AvulsaCalculada[],
  { vencimento, convenio }: { vencimento: Data; convenio: Convenio },
): Promise<(Guia | Recusa)[]> {
  const mensagemDe = await escolherMensagem(act);
  const lancamentoDe = await loadAll(
    act,
    lancamentoPorId,
    pedidas.flatMap(({ itens }) => itens.map(({ debito }) => debito.lancamentoId)),
  );
  const reducoes = new Map<string, Reducao>();
  // It asks the database only about a guia that has an auto's fine.
  for (const { itens } of pedidas) {
    const suas = await reducoesDe(
      act,
      itens.map(({ debito }) => debito),
      'pagamento',
    );
    for (const [id, reducao] of suas) if (vencimento <= (reducao.ate ?? vencimento)) reducoes.set(id, reducao);
  }
  const novas = pedidas.map(({ contribuinteId, itens }) => {
    const debitos = itens.map(({ debito }) => debito);
    const [origemId = null, outraOrigem] = distintos(debitos.map((debito) => debito.origemId));
    const guia: NovaGuia = {
      tipo: 'avulsa',
      vencimento,
      contribuinteId,
      origemId: outraOrigem ? null : origemId,
      itens: itens.map(({ debito, linhas }) => ({
        debitoId: debito.id,
        linhas: comAReducao(linhas, reducoes.get(debito.id)),
      })),
      avisos: [
        ...avisosDasReducoes(debitos.map(({ id }) => reducoes.get(id))),
        ...avisosDosEncargos(itens.map(({ encargos }) => encargos)),
      ],
      exemplo: itens.some(({ debito, encargos }) => encargos.exemplo || lancamentoDe(debito.lancamentoId).exemplo),
      mensagemId: mensagemDe(debitos.reduce((um, outro) => (outro.exercicio > um.exercicio ? outro : um))),
    };
    return { guia, tributos: distintos(debitos.map(({ tributo }) => tributo)) };
  });

  const meioDe = await escolherMeios(
    act,
    convenio,
    novas.map(({ guia }) => guia),
  );
  const aceitas = novas.filter(({ guia }) => !(meioDe(guia) instanceof Recusa));
  const guias = await gravarGuias(
    act,
    aceitas.map(({ guia }) => guia),
    convenio,
  );
  await emit(
    act,
    'guia.emitida',
    guias.map(({ id: guiaId, valor }, indice) => ({
      guiaId,
      tributos: garantido(aceitas[indice]).tributos,
      valor: escreverDinheiro(valor),
      vencimento,
    })),
  );
  return novas.map(({ guia }) => {
    const meio = meioDe(guia);
    return meio instanceof Recusa ? meio : garantido(guias.shift());
  });
}
