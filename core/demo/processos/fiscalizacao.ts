import { garantido } from '../../kernel/index.js';
import { registrarCiencia } from '../../modules/dte/index.js';
import {
  abrirOrdemServico,
  iniciarFiscalizacao,
  lavrarAutoDaFiscalizacao,
  montarPlanilha,
  salvarPlanilha,
} from '../../modules/fiscalizacao/index.js';
import { read, sql, type Act, type Session } from '../../platform/index.js';
import { darConta, NOTIFICADOS } from '../contas.js';
import { mesEm } from '../iss/agir.js';
import { CONSTRUTORA, ESTACIONAMENTO, type Prestador } from '../iss/elenco.js';
import { umaVez } from '../uma-vez.js';
import type { Elenco } from './elenco.js';

const entregarEmMaos = (act: Act, comunicacaoId: string) =>
  registrarCiencia(act, { comunicacaoId, forma: 'pessoal', dia: act.hoje, quem: 'O gerente, no estabelecimento' });

/** Over the two oldest months of the story, so that the tour's later ones stay open. A town with no ISS has none. */
async function iniciar({ auditor, chefe }: Elenco, { inscricao }: Prestador, motivo: string) {
  const alvo = await read(chefe.session, (tx) =>
    tx.first<{ empresaId: string; tipoId: string }>(sql`
      select e.id as empresa_id, t.id as tipo_id from empresa e, tipo_de_fiscalizacao t
      where e.inscricao = ${inscricao} order by t.nome limit 1`),
  );
  if (!alvo) return undefined;
  const ordem = await umaVez(chefe.session, `ordem ${inscricao}`, 'abrirOrdemServico', async (act) => {
    const termos = { tributos: ['iss', 'iss_retido'], de: mesEm(act.hoje, -5), ate: mesEm(act.hoje, -4), motivo };
    return (await abrirOrdemServico(act, { ...alvo, ...termos, responsavelId: auditor.id })).ordem;
  });
  await umaVez(auditor.session, `início ${inscricao}`, 'iniciarFiscalizacao', async (act) =>
    entregarEmMaos(act, await iniciarFiscalizacao(act, { processoId: ordem.processoId })),
  );
  return ordem;
}

/** One audit under way, and one whose auto was handed over today. That company can pay or challenge it in the portal. */
export async function auditarEmpresas(prefeitura: Session, elenco: Elenco): Promise<void> {
  await iniciar(elenco, ESTACIONAMENTO, 'O movimento do pátio parece maior que a receita estimada.');
  const ordem = await iniciar(elenco, CONSTRUTORA, 'Há obras licenciadas sem nota de serviço.');
  if (!ordem) return;
  const [{ processoId }, { session }] = [ordem, elenco.auditor];
  await umaVez(session, 'planilha da construtora', 'salvarPlanilha', async (act) => {
    const linhas = (await montarPlanilha(act, ordem)).flatMap(({ competencia, tributo: { codigo: tributo }, livros }) =>
      livros.flatMap(({ atividade, base, aliquota }) => {
        const descricao = 'Notas, e medições achadas nos contratos';
        return aliquota ? { competencia, tributo, atividade, aliquota, descricao, base: base + 1_800_000n } : [];
      }),
    );
    await salvarPlanilha(act, { processoId, linhas });
  });
  await umaVez(session, 'auto da construtora', 'lavrarAutoDaFiscalizacao', async (act) => {
    const linhaIds = (await montarPlanilha(act, ordem)).flatMap(({ linhas }) => linhas.map(({ id }) => id));
    if (linhaIds.length === 0) return;
    const { comunicacaoId } = await lavrarAutoDaFiscalizacao(act, {
      processoId,
      relato: 'Os contratos e os extratos mostram medições de obra recebidas sem a emissão de nota fiscal.',
      daPlanilha: [{ linhaIds, infracao: 'iss_nao_recolhido', descricao: 'Medições sem nota fiscal' }],
      itens: [{ infracao: 'embaraco', descricao: 'Recusa em exibir o livro Razão' }],
    });
    await entregarEmMaos(act, comunicacaoId);
  });
  await umaVez(prefeitura, 'conta da construtora', 'salvarUsuario', (act) =>
    darConta(act, NOTIFICADOS.autuada, { nome: 'Renato Siqueira', cpfCnpj: garantido(CONSTRUTORA.cpfCnpj) }),
  );
}
