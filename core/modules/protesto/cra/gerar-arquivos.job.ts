import { TIPOS_DE_PEDIDO } from '../../../formats/cra/index.js';
import { sql, type Act, type Job, type Ocorrencia, type Tx } from '../../../platform/index.js';
import { gravarPedidos } from '../pedidos/gravar-pedidos.js';
import { pedidosProntosEm } from '../pedidos/pedido.js';
import { reverProtestos } from '../pedidos/rever-protestos.js';
import { GERIR_PROTESTOS } from '../permissoes.js';
import { aEnviarEm, gravarRemessa } from '../remessa/gravar-remessa.js';
import { avisarACra } from '../rotinas.js';
import type { ArquivoDaCra } from './arquivo.js';
import { exigirLigacao } from './ligacao.js';

/** What is due to go to the CRA and is in no file yet. */
export async function filaDaCra(tx: Tx): Promise<{ titulos: number; pedidos: number }> {
  return { titulos: await tx.count(aEnviarEm(tx.hoje)), pedidos: await tx.count(pedidosProntosEm(tx.hoje)) };
}

/** The next file of what is due, if there is any: requests first, as a withdrawal has only days to arrive. */
export async function gravarProximoArquivo(act: Act): Promise<ArquivoDaCra | undefined> {
  const ligacao = await exigirLigacao(act);
  while (await reverProtestos(act));
  for (const tipo of TIPOS_DE_PEDIDO) {
    const arquivo = await gravarPedidos(act, ligacao, tipo);
    if (arquivo) return arquivo;
  }
  return gravarRemessa(act, ligacao);
}

async function avisosDoFim(act: Act): Promise<Ocorrencia[]> {
  const descartados = await act.query<{ numero: string; motivo: string }>(sql`
    select p.numero_do_titulo as numero, p.motivo from alteracao a join protesto p on p.id = a.assunto_id
    where a.ato_id = ${act.atoId} and a.assunto = 'protesto' and p.situacao = 'descartado' order by p.id`);
  const { titulos, pedidos } = await filaDaCra(act);
  const mensagem = 'O dia já teve os nove arquivos de um tipo que a CRA aceita. Gere o resto amanhã.';
  return [
    ...descartados.map(({ numero, motivo }) => ({
      tipo: 'AVISO' as const,
      referencia: `CDA nº ${numero}`,
      mensagem: motivo,
    })),
    ...(titulos + pedidos > 0 ? [{ tipo: 'AVISO' as const, referencia: 'Fila', mensagem }] : []),
  ];
}

export const gerarArquivosDaCra: Job<
  Record<string, never>,
  { readonly arquivoIds: readonly string[]; readonly acabou: boolean }
> = {
  tipo: 'gerarArquivosDaCra',
  queue: 'bank-files',
  permissao: GERIR_PROTESTOS,
  title: () => 'Geração dos arquivos de protesto',
  initial: { arquivoIds: [], acabou: false },
  async run(run) {
    while (!run.state.acabou)
      await run.chunk(async (act) => {
        const arquivo = await gravarProximoArquivo(act);
        if (!arquivo) return { state: { ...run.state, acabou: true }, ocorrencias: await avisosDoFim(act) };
        await avisarACra(act);
        return {
          state: { ...run.state, arquivoIds: [...run.state.arquivoIds, arquivo.id] },
          processed: arquivo.titulos,
        };
      });
  },
};
