import { aguardando, avulso } from '../../test/avulsa.js';
import { abrirOrdem, apurar, autuar as autuarDaPlanilha, iniciar, itemCom, linha } from '../../test/fiscalizacao.js';
import { useInstallation } from '../../test/installation.js';
import { emitir, empresa } from '../../test/iss.js';
import { servidor } from '../../test/processos.js';
import { outorgar, titular } from '../../test/representacao.js';
import lavrarUmAuto from '../../test/busy-town/autos.js';
import { comCarta } from '../../test/busy-town/cobranca.js';
import impugnar from '../../test/busy-town/contencioso.js';
import trocarMensagens from '../../test/busy-town/dte.js';
import executar from '../../test/busy-town/execucao.js';
import inscreverUmaMulta from '../../test/busy-town/divida-ativa.js';
import encerrarUmMes from '../../test/busy-town/nfse-mes.js';
import parcelar from '../../test/busy-town/parcelamento.js';
import abrirUmProcesso from '../../test/busy-town/processos.js';
import pontuar from '../../test/busy-town/produtividade.js';
import protestar from '../../test/busy-town/protesto.js';
import deferirUmPedido from '../../test/busy-town/requerimentos.js';
import fecharComIngresso from '../../test/busy-town/tesouraria.js';
import embargar from '../../test/busy-town/urbana.js';
import { CASA, JOAO, LOTE, MARIA } from '../../test/town.js';
import { until } from '../../test/wait.js';
import { Sql } from '../platform/database/sql.js';
import { verifyTenant } from '../platform/invariants.js';
import { MODULES } from './index.js';

const erario = useInstallation();

/** Inserts one of a table's rows again, under a new id and with these changes. */
const copy = (table, where, changes) => `
  insert into ${table} select (jsonb_populate_record(t, jsonb_build_object('id', gen_random_uuid(), ${changes}))).*
  from ${table} t where ${where} limit 1`;

/** A closed month with one centavo under this item, and nothing else. */
const noEstoque = (item) => `
  with m as (insert into mes_do_estoque (mes, dia, exemplo, fechado) values ('2020-01', '2020-01-31', false, true) returning mes)
  insert into linha_do_estoque (mes, natureza, receita, exercicio, item, principal, acrescimos, fechado)
  select mes, 'tributaria', 'iptu', 2019, '${item}', 1, 0, true from m`;

const PLANTS = {
  'eventos-sem-lacuna': 'delete from evento where numero = 2',
  'unificacao-direta': `update contribuinte c set principal_id = (select id from contribuinte where id <> c.id order by id limit 1)`,
  'titularidade-sem-sobreposicao': copy('titularidade', 'true', `'inicio', '2024-01-01'`),
  'debito-igual-ao-lancado': copy('movimento', `tipo = 'lancamento'`, `'valor', 1`),
  'saldo-nunca-negativo': copy('movimento', `tipo = 'pagamento' and conta = 'debito'`, `'valor', -1`),
  'acrescimo-fixado-e-baixado': copy('movimento', `tipo = 'lancamento'`, `'tipo', 'encargo', 'componente', 'multa'`),
  'credito-nunca-devedor': copy('movimento', `conta = 'contribuinte'`, `'valor', 99999`),
  'estorno-espelha-o-movimento': copy('movimento', 'true', `'estorno_de', t.id`),
  'movimento-tem-autor': copy('movimento', 'true', `'ato_id', gen_random_uuid()`),
  'dia-fechado-nao-muda': copy('movimento', 'true', `'dia_contabil', '2025-01-15'`),
  'dispensa-dentro-do-teto': copy('movimento', `tipo = 'remissao'`, `'valor', -1`),
  'anistia-foi-concedida': copy('movimento', `tipo = 'remissao'`, `'tipo', 'anistia'`),
  'ajustes-sem-lacuna': copy('ajuste', 'true', `'numero', 999`),
  'ajuste-aprovado-por-outro': 'update ajuste set exige_aprovacao = true, decisao_id = ato_id',
  'concessao-segue-o-ajuste': `update ajuste set estado = 'pendente'`,
  'ajuste-desfeito-uma-vez': `update ajuste set estado = 'desfeito'`,
  'prescricao-tem-processo-e-aprovacao': `update ajuste set tipo = 'prescricao'`,
  'estoque-concilia-o-principal': noEstoque('inscrito'),
  'estoque-igual-ao-razao': noEstoque('amigavel'),
  'baixas-somam-o-demonstrativo': noEstoque('pagamento'),
  'lancamento-igual-aos-debitos': copy('debito', 'true', `'parcela', 9`),
  'cancelamento-inteiro': 'update lancamento set cancelamento_id = ato_id',
  'guia-igual-as-linhas': copy('guia', 'true', `'numero', 999`),
  'codigo-de-barras-igual-a-guia': copy('cobranca', `tipo = 'codigo_de_barras'`, `'chave', repeat('8', 44)`),
  'boleto-igual-a-guia': copy(
    'cobranca',
    'true',
    `'tipo', 'boleto', 'chave', 'x', 'nosso_numero', '1', 'codigo_barras', repeat('1', 44)`,
  ),
  'guias-sem-lacuna': `update contador set valor = valor + 1 where nome = 'guia'`,
  'parcelamento-igual-as-prestacoes': copy('prestacao', 'true', `'numero', 99`),
  'prestacao-paga-uma-vez': copy('movimento', `prestacao_id is not null and tipo = 'pagamento'`, `'valor', -1`),
  'desconto-dentro-do-acordo': copy('movimento', `tipo = 'abatimento'`, `'valor', -1`),
  'parcelamento-prende-os-debitos': `update bloqueio set levantado_em = inicio where causa = 'parcelamento'`,
  'debito-em-um-so-parcelamento': `with outro as (${copy('parcelamento', 'true', `'numero', 2`)} returning id)
    insert into debito_parcelado (parcelamento_id, debito_id) select id, debito_id from outro, debito_parcelado`,
  'parcelamentos-sem-lacuna': copy('parcelamento', 'true', `'numero', 9`),
  'pagamento-inteiro': 'update pagamento set estorno_id = (select id from ato limit 1)',
  'par-um-a-um': `update pagamento set par = 'confirmado', par_id = (select id from pagamento limit 1)`,
  'dinheiro-tem-pagamento': copy('movimento', `tipo = 'lancamento'`, `'tipo', 'pagamento'`),
  'uso-igual-ao-razao': copy('movimento', `conta = 'contribuinte'`, `'tipo', 'compensacao', 'valor', 1`),
  'credito-usado-uma-vez': copy('movimento', `conta = 'contribuinte'`, `'tipo', 'compensacao', 'valor', 12226`),
  'uso-tem-ajuste': `insert into uso_de_credito (id, pagamento_id, ajuste_id, valor, dia, desfeito, tipo, conta)
    select id, id, id, 1, pago_em, false, 'restituicao', 'nao_identificado' from pagamento`,
  'retorno-inteiro': copy('retorno', 'true', `'nsa', 99`),
  'debito-pedido-uma-vez': `insert into cobranca (id, guia_id, convenio_id, tipo, estado, chave, baixa_pedida)
    select gen_random_uuid(), guia_id, convenio_id, 'debito_automatico', 'pendente', 'DA' || id, false from cobranca`,
  'remessa-igual-aos-itens': `insert into remessa (id, convenio_id, nsa, data, quantidade, total, arquivo_id, ato_id)
    select id, convenio_id, nsa, data, quantidade, total, arquivo_id, ato_id from retorno`,
  'fechamento-igual-ao-razao': copy('linha_fechada', 'true', `'valor', 1`),
  'conferencia-igual-as-linhas': copy('conferencia', 'true', `'dia', '2025-01-01'`),
  'remanejado-soma-zero': copy('linha_fechada', 'true', `'operacao', 'compensacao'`),
  'ingresso-na-sua-receita': copy('movimento', 'pagamento_id in (select id from ingresso)', `'receita', 'iptu'`),
  'medidas-urbanas-sem-lacuna': copy('medida_urbana', 'true', `'numero', 9`),
  'medida-urbana-acompanhada': `update processo set concluido_em = '2025-01-15', resultado = 'encerrado'`,
  'versoes-de-modelo-sem-lacuna': `insert into versao_do_modelo (id, ato_id, tipo, numero) select id, id, 'x', 2 from ato limit 1`,
  'documento-assinado': `with a as (select id, ato_id from arquivo limit 1),
    m as (insert into matriz_de_documento (id, assinatura, sha256, corpo, timbre) select id, 'obrigatoria', '', '', '{}' from a),
    d as (insert into documento (id, assunto_id, matriz_id, ato_id, emitido_em, exemplo, do_contribuinte, tipo, codigo, titulo, dados, resumo, anexos)
      select id, id, id, ato_id, now(), false, false, '', '', '', '{}', '[]', '[]' from a)
    insert into impressao_de_documento (documento_id, arquivo_id) select id, id from a`,
  'certidoes-sem-lacuna': copy('certidao', 'true', `'sequencial', 3, 'codigo', 'X'`),
  'nfse-sem-lacunas': copy('nfse', 'true', `'numero', 999, 'chave_de_acesso', null, 'chave_do_rps', null`),
  'nfse-cancelada-por-evento': `insert into evento_de_nfse (id, nfse_id, ato_id, ocorrido_em, tipo, autor)
    select id, id, ato_id, emitida_em, 'cancelamento', 'prestador' from nfse`,
  'avulsa-so-depois-de-paga': `with nota as (${copy('nfse', 'true', `'origem', 'avulsa', 'recolhimento', 'antecipado', 'numero', 999, 'chave_de_acesso', null, 'chave_do_rps', null`)} returning id)
    update pedido_de_nota_avulsa set situacao = 'emitido', nfse_id = (select id from nota)`,
  'avulsa-e-lancamento-juntos': `update pedido_de_nota_avulsa set situacao = 'caducado'`,
  'nota-na-sua-apuracao': `insert into nota_apurada (nfse_id, apuracao_id)
    select id, (select id from apuracao limit 1) from nfse where mes = '2025-01'`,
  'apuracao-suspensa-tem-bloqueio': copy('apuracao', 'true', `'numero', 99, 'especie', 'suspensa'`),
  'apuracao-igual-ao-razao': copy(
    'movimento',
    `debito_id in (select id from debito where competencia = '2024-12')`,
    `'receita', 'iss_retido'`,
  ),
  'mes-encerrado-esta-apurado': `update declaracao set situacao = 'sem_movimento'`,
  'encerramento-igual-aos-livros': `insert into encerramento
    select (jsonb_populate_record(t, '{"retificacao": 1, "iss_proprio": 1}')).* from encerramento t where mes = '2024-12'`,
  'adn-fila-completa': 'delete from envio_ao_adn',
  'adn-evento-depois-da-nota': copy('envio_ao_adn', `tipo = 'nota'`, `'posicao', 99, 'situacao', 'entregue'`),
  'adn-nota-recebida-uma-vez': `insert into documento_do_adn (id, recebido_em, conteudo, resumo, tipo, descricao, situacao)
    values (gen_random_uuid(), now(), '', '', 'nota', '', 'escriturado')`,
  'simulacao-nada-emite': `insert into passagem_da_regua (id, ato_id, dia, simulada) select id, ato_id, criada_em, true from campanha`,
  'regua-fez-o-que-diz': `with p as (
      insert into passagem_da_regua (id, ato_id, dia, simulada) select id, ato_id, criada_em, false from campanha returning id)
    insert into item_da_passagem (id, passagem_id, valor, etapa, desfecho, debito_ids)
    select id, id, 1, 'inscricao', 'feito', (select jsonb_agg(debito_id) from debito_avisado) from p`,
  'pontos-somam-o-inteiro': copy('ponto', 'true', `'valor', 1, 'dia', '2025-01-02'`),
  'pontos-fechados-nao-mudam': copy('ponto', 'true', `'atividade', 'outra'`),
  'aviso-igual-aos-debitos': copy('aviso_de_cobranca', 'true', `'valor', 1`),
  'aviso-igual-a-guia': copy('debito_avisado', 'true', `'debito_id', (select id from debito order by id limit 1)`),
  'comunicacoes-sem-lacuna': `update contador set valor = valor + 1 where nome like 'comunicacao:%'`,
  'ciencia-provada': 'update comunicacao set ciente_em = null',
  'ciencia-no-seu-dia': 'update comunicacao set decurso_em = ciente_em - 1',
  'execucoes-sem-lacuna': 'update execucao_fiscal set numero = numero + 1000',
  'execucao-tem-cda-valida': 'update cda_executada set viva = false',
  'execucao-igual-aos-andamentos': `update andamento_da_execucao set motivo_da_anulacao = 'x' where tipo = 'ajuizamento'`,
  'fase-segue-a-execucao': copy(
    'mudanca_de_fase',
    `fase = 'execucao'`,
    `'fase', 'divida_ativa', 'desde', '2025-01-16'`,
  ),
  'bloqueio-tem-garantia': `with liberada as (update garantia_da_execucao set liberada_em = '2025-01-15' returning id)
    insert into bloqueio (id, debito_id, causa, impede, inicio, vinculo_id)
    select id, (select id from debito limit 1), 'penhora', '[]', '2025-01-15', id from liberada`,
  'deposito-convertido-no-seu-dia': `update garantia_da_execucao set pagamento_id = (select id from pagamento order by valor desc limit 1)`,
  'deferimento-tem-um-ajuste': `update processo set resultado = 'indeferido' where resultado = 'deferido'`,
  'processos-sem-lacuna': copy('processo', 'true', `'numero', 999`),
  'andamentos-sem-lacuna': copy('andamento', 'true', `'numero', 999`),
  'impugnado-esta-suspenso': `update bloqueio set levantado_em = inicio where causa = 'impugnacao'`,
  'suspensao-tem-impugnacao': 'update impugnacao set tempestiva = false',
  'impugnacao-acaba-com-o-processo': `update processo set concluido_em = '2025-01-15', resultado = 'deferido' where tipo = 'impugnacao'`,
  'autos-sem-lacuna': 'update auto_infracao set numero = numero + 1000',
  'auto-igual-aos-lancamentos': 'update auto_infracao set ciente_em = null, prazo_ate = null',
  'auto-segue-a-ciencia': 'update auto_infracao set cancelado_em = lavrado_em',
  'protestos-sem-lacuna': 'update protesto set numero = 2',
  'titulo-igual-as-linhas': 'update protesto set valor = valor + 1',
  'remessa-igual-aos-titulos': 'update arquivo_da_cra set titulos = 2',
  'bloqueado-enquanto-no-cartorio': `update protesto set situacao = 'no_cartorio'`,
  'pago-no-cartorio-tem-dinheiro': `update protesto set situacao = 'pago'`,
  'protesto-tem-marco': 'update protesto set protestado_em = protestado_em - 1',
  'divida-ativa-sem-lacuna': `update contador set valor = valor + 1 where nome like 'termo_de_inscricao:%'`,
  'cdas-sem-lacuna': copy('cda', 'true', `'numero', 999`),
  'termo-no-seu-livro': 'update livro_da_divida set ano = ano - 1',
  'inscricao-igual-aos-debitos': copy('inscricao_em_divida', 'true', `'numero', 999`),
  'debito-inscrito-uma-vez': copy('mudanca_de_fase', 'true', `'fase', 'exercicio', 'desde', '2025-01-16'`),
  'inscricao-certificada-uma-vez': 'update inscricao_em_divida set estornada_em = inscrita_em, estorno_id = ato_id',
  'cda-guarda-as-versoes': 'update cda set versao = 2',
  'remessa-conferida-inteira': 'update remessa_para_inscricao set concluida_em = null',
  'ordens-sem-lacuna': `update contador set valor = valor + 1 where nome like 'ordem_servico:%'`,
  'item-igual-a-planilha': `update linha_da_planilha set autuacoes = jsonb_set(autuacoes, '{0,valor}', '"1"')`,
  'procuracao-tem-vinculo': `update vinculo set situacao = 'encerrado'`,
};

async function fiscalizar(cidade) {
  const auditora = await servidor(cidade, 'Auditora');
  const ordem = await abrirOrdem(
    auditora,
    await empresa(cidade, { cpfCnpj: '33000167000101', nome: 'Estaleiro Ltda' }),
  );
  await iniciar(auditora, ordem);
  await autuarDaPlanilha(auditora, ordem, [itemCom(await apurar(auditora, ordem, linha('2024-09', '20000.00')))]);
}

let cidade;
beforeAll(async () => {
  cidade = await erario.assessed(CASA, LOTE.replace(MARIA, JOAO));
  const [, parcela] = await cidade.carne('casa');
  await cidade.pagar(parcela, parcela);
  const debitoIds = [(await cidade.debitos('lote'))[7].id];
  await cidade.mutate('remitirDebitos', { debitoIds, percentual: '50', motivo: 'Enchente', fundamento: 'Lei 1' });
  await cidade.mutate('emitirCertidao', { cpfCnpj: MARIA });
  await outorgar(await titular(cidade, MARIA), 'contador@exemplo.com.br');
  await deferirUmPedido(cidade);
  await emitir(cidade, await empresa(cidade));
  await aguardando(cidade, await avulso(cidade));
  await encerrarUmMes(cidade);
  await inscreverUmaMulta(cidade);
  await parcelar(cidade);
  await trocarMensagens(cidade);
  await abrirUmProcesso(cidade);
  await comCarta(cidade);
  await pontuar(cidade);
  await executar(cidade);
  await protestar(cidade);
  await embargar(cidade);
  await impugnar(cidade);
  await lavrarUmAuto(cidade);
  await fiscalizar(cidade);
  await fecharComIngresso(cidade);
  await until(async () => (await cidade.query('{ eventos { totalCount } }')).eventos.totalCount >= 3);
});

test.each(MODULES.flatMap(({ invariants = [] }) => invariants.map(({ codigo }) => codigo)))(
  'verify finds a planted breach of %s',
  async (codigo) => {
    const planted = cidade.act(async (act) => {
      await act.query(new Sql([PLANTS[codigo]], []));
      throw { found: (await verifyTenant(act)).map((violation) => violation.codigo) };
    });
    await expect(planted).rejects.toEqual({ found: expect.arrayContaining([codigo]) });
    expect(await cidade.violations()).toEqual([]);
  },
);
