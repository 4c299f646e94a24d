import { entradaInvalida, escreverDinheiro, formatarData, garantido, mesDe, Recusa } from '../../kernel/index.js';
import { primeiroDiaDe, ultimoDiaDe } from '../../legislacao/index.js';
import { emit, insertRows, representationsOf, sql, type Act } from '../../platform/index.js';
import type { Empresa } from '../empresas/index.js';
import { apurarEstimativa, apurarNotas } from './apurar.js';
import { encerramentosPorMes, estadoDe, estaEncerrado, type EncerramentoDoMes } from './declaracao.js';
import { chaveDoMes, decaiu, declaracaoVaiMudar, travarEmpresa, type MesDaEmpresa } from './mes.js';
import { somasPorMes } from './totais.js';

const recusar = (causa: string) => new Recusa('OPERACAO_RECUSADA', causa, 'mes');

function exigirEncerravel({ hoje }: Act, { mes }: MesDaEmpresa): void {
  if (mes >= mesDe(hoje))
    throw entradaInvalida(
      'mes',
      `O mês de ${formatarData(mes)} ainda não acabou. Até lá, pague por guia as notas que quiser.`,
    );
  if (decaiu(mes, hoje)) throw recusar(`O direito de lançar o ISS de ${formatarData(mes)} decaiu (CTN, art. 173, I).`);
}

function exigirEmAtividade({ abertura, encerramento, inscricao }: Empresa, { mes }: MesDaEmpresa): void {
  if (abertura > ultimoDiaDe(mes) || (encerramento && encerramento < primeiroDiaDe(mes)))
    throw recusar(
      `A inscrição ${inscricao} não estava em atividade em ${formatarData(mes)}, e não tem o que declarar.`,
    );
}

async function autorDe(act: Act): Promise<EncerramentoDoMes['autor']> {
  const { tipo, id, emNomeDe } = act.actor;
  if (!emNomeDe) return tipo === 'SISTEMA' ? 'sistema' : 'municipio';
  const representada = (await representationsOf(act, garantido(id))).find(({ ids }) => ids.includes(emNomeDe));
  return representada?.validaAte ? 'procurador' : 'contribuinte';
}

/** Bills all that the month still lacks, and keeps its figures. With no movement, it is a declaration that there was none. */
export async function encerrarDeclaracao(
  act: Act,
  pedido: MesDaEmpresa & { semMovimento?: boolean | null },
): Promise<void> {
  const empresa = await travarEmpresa(act, pedido.empresaId);
  const [empresaId, { mes }] = [empresa.id, pedido];
  const [qual, nome] = [{ empresaId, mes }, formatarData(mes)];
  exigirEncerravel(act, qual);
  await declaracaoVaiMudar.run(act, qual);
  const estado = await estadoDe(act, qual);
  if (estaEncerrado(estado))
    throw new Recusa('CONFLITO', `O mês de ${nome} já está encerrado. Para mudá-lo, retifique-o.`, 'mes');

  await apurarNotas(act, qual);
  await apurarEstimativa(act, qual);
  const somas = garantido((await somasPorMes(act, [chaveDoMes(qual)]))[0]?.[0]);
  const { notasPrestadas, valorPrestado, notasTomadas, valorTomado, issProprio, issRetido, issEstimado } = somas;
  const semMovimento = !somas.temMovimento && issEstimado === 0n;
  if (pedido.semMovimento && !semMovimento) {
    const causa = somas.temMovimento ? `Há notas em ${nome}` : `O ISS de ${nome} é devido por estimativa`;
    throw recusar(`${causa}, e por isso o mês não pode ser declarado sem movimento. Encerre-o.`);
  }
  if (semMovimento && estado.situacao === 'aberta') exigirEmAtividade(empresa, qual);

  await act.query(sql`
    insert into declaracao (empresa_id, mes, situacao) values (${empresaId}, ${mes}, ${semMovimento ? 'sem_movimento' : 'encerrada'})
    on conflict (tenant_id, empresa_id, mes) do update set situacao = excluded.situacao, reencerrar_em = null, motivo = null`);
  const retificacao = garantido((await encerramentosPorMes(act, [chaveDoMes(qual)]))[0]).length;
  const totais = { notasPrestadas, valorPrestado, notasTomadas, valorTomado, issProprio, issRetido, issEstimado };
  const como = { atoId: act.atoId, encerradoEm: act.agora, autor: await autorDe(act), motivo: estado.motivo };
  await insertRows(act, 'encerramento', [{ ...qual, retificacao, semMovimento, ...totais, ...como }]);
  const iss = escreverDinheiro(issProprio + issRetido + issEstimado);
  await emit(act, 'declaracao.encerrada', [{ ...qual, retificacao, semMovimento, iss }]);
}
