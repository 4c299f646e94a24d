import { agrupar, garantido, idsDe, Recusa, tentar } from '../../../kernel/index.js';
import { emit, insertRows, newId, type Act } from '../../../platform/index.js';
import {
  atualizar,
  faseDe,
  mudarFase,
  totalDe,
  totalDoComponente,
  travarDebitos,
  type Linha,
} from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { registrarMarcos } from '../../prescricao/index.js';
import { comoDevedor } from '../devedores.js';
import { conferirLegalidade, type Defeito } from '../legalidade/conferir.js';
import { lerCreditos, type Credito, type EmAberto } from '../legalidade/creditos.js';
import { reservarTermos } from '../livros/escriturar.js';
import { referenciaDoTermo } from '../livros/livro.js';
import { guardarFundamentacoes } from './fundamentacao.js';
import { eventoDaInscricao, semAsDespesas, type TeorDaInscricao } from './inscricao.js';

export interface Inscritos {
  readonly inscricaoIds: string[];
  /** Those that would not stand, each with all its reasons. */
  readonly devolvidos: Defeito[];
  readonly valor: bigint;
}

interface Aceito extends Credito {
  readonly abertos: readonly (EmAberto & { readonly linhas: readonly Linha[]; readonly exemplo: boolean })[];
}

/** Keeps of each credit the debts that pass the legality check and whose charges the law can work out. */
async function apurar(
  act: Act,
  creditos: readonly Credito[],
): Promise<{ aceitos: Aceito[]; motivos: Map<string, string> }> {
  const [regras, defeitosDe] = [await regrasDe(act), await conferirLegalidade(act, creditos, 'inscricao')];
  const motivos = new Map<string, string>();
  const aceitos = creditos.map((credito) => ({
    ...credito,
    abertos: credito.abertos.flatMap(({ debito, saldo }) => {
      const defeitos = defeitosDe([debito.id]);
      const devido = defeitos.length > 0 ? undefined : tentar(() => atualizar(regras, debito, saldo, act.hoje));
      if (devido && !(devido instanceof Recusa))
        return { debito, saldo, linhas: semAsDespesas(devido.linhas), exemplo: devido.encargos.exemplo };
      motivos.set(debito.id, devido?.message ?? defeitos.join(' '));
      return [];
    }),
  }));
  return { aceitos: aceitos.filter(({ abertos }) => abertos.length > 0), motivos };
}

function teorDe({ obrigados, origem: { referencia, local }, processo }: Credito): TeorDaInscricao {
  return {
    devedores: obrigados.map(comoDevedor),
    origem: `${referencia.rotulo}: ${referencia.valor} (${local})`,
    processo,
  };
}

function valoresDe({ abertos }: Aceito) {
  const linhas = abertos.flatMap((aberto) => aberto.linhas);
  return {
    principal: totalDoComponente(linhas, 'principal'),
    correcao: totalDoComponente(linhas, 'correcao'),
    juros: totalDoComponente(linhas, 'juros'),
    multa: totalDoComponente(linhas, 'multa'),
    valor: totalDe(linhas),
  };
}

const debitoIdsDe = ({ abertos }: Credito) => abertos.map(({ debito }) => debito.id);

/** Writes credits of one nature in its open livro. */
async function lavrarTermos(act: Act, creditos: readonly Aceito[], remessaId: string | null) {
  const { natureza } = garantido(creditos[0]);
  const { livro, termoDe } = await reservarTermos(act, natureza, creditos.length);
  const fundamentacaoDe = await guardarFundamentacoes(act, creditos);
  const termos = creditos.map((credito, indice) => ({
    credito,
    inscricao: {
      id: newId(),
      lancamentoId: credito.id,
      contribuinteId: garantido(credito.obrigados[0]).contribuinteId,
      livroId: livro.id,
      fundamentacaoId: fundamentacaoDe(credito),
      remessaId,
      atoId: act.atoId,
      ...termoDe(indice),
      ...valoresDe(credito),
      inscritaEm: act.hoje,
      exercicio: credito.exercicio,
      exemplo: credito.exemplo || credito.abertos.some(({ exemplo }) => exemplo),
      natureza,
      tributo: credito.tributo,
      teor: teorDe(credito),
    },
  }));
  const inscricoes = termos.map(({ inscricao }) => inscricao);
  await insertRows(act, 'inscricao_em_divida', inscricoes);
  await insertRows(
    act,
    'debito_inscrito',
    termos.flatMap(({ credito, inscricao }) =>
      credito.abertos.map(({ debito, linhas }) => ({
        debitoId: debito.id,
        inscricaoId: inscricao.id,
        linhas: linhas.map(({ receita, componente, valor }) => [receita, componente, String(valor)]),
      })),
    ),
  );
  await mudarFase(act, creditos.flatMap(debitoIdsDe), 'divida_ativa');
  // Lei 6.830/80, art. 2º, § 3º, which the courts apply to no tax.
  if (natureza === 'nao_tributaria') {
    await registrarMarcos(
      act,
      termos.map(({ credito, inscricao }) => ({
        debitoIds: debitoIdsDe(credito),
        causa: 'inscricao',
        dia: act.hoje,
        referencia: referenciaDoTermo(inscricao, livro),
        vinculoId: inscricao.id,
      })),
    );
  }
  await emit(act, 'divida.inscrita', inscricoes.map(eventoDaInscricao));
  return inscricoes;
}

/** Checks, updates and inscribes one chunk of debts, with a termo for each lançamento. Run again, it changes nothing. */
export async function inscreverDebitos(
  act: Act,
  debitoIds: readonly string[],
  remessaId: string | null = null,
): Promise<Inscritos> {
  const debitos = await travarDebitos(act, debitoIds);
  const creditos = await lerCreditos(
    act,
    debitos.filter((debito) => faseDe(debito) === 'exercicio'),
  );
  const { aceitos, motivos } = await apurar(act, creditos);

  const porNatureza = agrupar(aceitos, ({ natureza }) => natureza);
  const inscricoes = [];
  for (const seus of porNatureza.values()) inscricoes.push(...(await lavrarTermos(act, seus, remessaId)));

  const inscritos = new Set(aceitos.flatMap(debitoIdsDe));
  const devolvidos = debitos
    .filter(({ id }) => !inscritos.has(id))
    .map((debito) => ({
      debitoId: debito.id,
      motivo:
        motivos.get(debito.id) ??
        (faseDe(debito) === 'exercicio' ? 'O débito já foi pago ou cancelado.' : 'O débito já está inscrito.'),
    }));
  return { inscricaoIds: idsDe(inscricoes), devolvidos, valor: totalDe(inscricoes) };
}
