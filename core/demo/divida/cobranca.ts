// Last October's letters, some paid and one returned; and a dry run of the pipeline, which is left switched off.
import { anoDe, dataDe, somarDias, type Data } from '../../kernel/index.js';
import {
  emitirCampanha,
  postarAviso,
  prepararCampanha,
  registrarDevolucao,
} from '../../modules/cobranca-amigavel/index.js';
import { abrirPassagem, simularRegua } from '../../modules/regua/index.js';
import { read, sql, type Session, type Sql } from '../../platform/index.js';
import { runJob } from '../../platform/jobs/wait-for-tarefa.js';
import { perfilDe } from '../pagadores.js';
import { paraPagar, type Roteiro } from '../roteiro.js';
import { umaVez } from '../uma-vez.js';

const PAGANTES = 3;

const estaVazia = async (session: Session, tabela: Sql) => (await read(session, (tx) => tx.count(tabela))) === 0;

async function escrever({ session, em, pagar }: Roteiro, dia: Data): Promise<void> {
  const [exercicio, nome] = [anoDe(dia), `IPTU ${anoDe(dia)} em atraso`];
  const selecao = { tributos: ['iptu'], exercicioDe: exercicio, valorMinimo: 100_00n };
  const termos = { tipo: 'carta', entrega: 'impressa', comGuia: true, diasDePrazo: 30, diasDeApuracao: 60 } as const;
  if (await estaVazia(session, sql`campanha where nome = ${nome}`))
    await runJob(session, emitirCampanha, (act) => prepararCampanha(act, { nome, selecao, ...termos }));

  const avisos = await read(session, (tx) =>
    tx.query<{ avisoId: string; guiaId: string; inscricoes: string[] }>(sql`
      select x.aviso_id, x.guia_id, json_agg(distinct i.inscricao) as inscricoes
      from campanha c join aviso_de_cobranca a on a.campanha_id = c.id join debito_avisado x on x.aviso_id = a.id
      join debito d on d.id = x.debito_id join imovel i on i.id = d.origem_id
      where c.nome = ${nome} group by 1, 2 order by max(i.inscricao) desc`),
  );
  await umaVez(session, `postagem de ${nome}`, 'postarCampanha', async (act) => {
    for (const { avisoId } of avisos) await postarAviso(act, { avisoId, dia });
  });
  const dos = (perfil: string) =>
    avisos.filter(({ inscricoes }) => inscricoes.every((uma) => perfilDe(uma) === perfil));
  for (const [indice, { guiaId }] of dos('desistente').slice(0, PAGANTES).entries())
    pagar({ ...(await read(session, (tx) => paraPagar(tx, guiaId))), pagoEm: somarDias(dia, 8 + 3 * indice) });

  const [{ avisoId } = {}] = dos('devedor');
  const volta = somarDias(dia, 14);
  if (avisoId)
    em(volta, () =>
      umaVez(session, `devolução de ${nome}`, 'registrarDevolucao', (act) =>
        registrarDevolucao(act, { avisoId, dia: volta, causa: 'mudou_se' }),
      ),
    );
}

export function planejarCobranca(roteiro: Roteiro): void {
  const { session, hoje, em } = roteiro;
  const outubro = dataDe(anoDe(hoje) - 1, 10, 6);
  em(outubro, () => escrever(roteiro, outubro));
  em(somarDias(hoje, -1), async () => {
    if (await estaVazia(session, sql`passagem_da_regua`))
      await runJob(session, simularRegua, (act) => abrirPassagem(act, { simular: true }));
  });
}
