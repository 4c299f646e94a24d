import { anotarDesfeitos } from '../../core/modules/apis-bancarias/pagamento-desfeito.js';
import { sql } from '../../core/platform/index.js';
import { until } from '../wait.js';

/** No outside address is allowed, so the bank is never reached, and that is on record. */
export default async function (town) {
  const convenio = await town.mutate(
    'salvarConvenio',
    { banco: '001', numero: '777', emissor: '0777', emite: false, chavePix: 'pix@prefeitura.example' },
    'convenio { id }',
  );
  const enderecos = { endereco: 'https://127.0.0.1/pix', enderecoDoToken: 'https://127.0.0.1/token' };
  const dados = { convenioId: convenio.id, tipo: 'PIX', ...enderecos, cliente: 'a', segredo: 'b' };
  const { id } = await town.mutate('salvarApiBancaria', dados, 'api { id }');
  await until(async () => (await town.query('{ apisBancarias { falhas { erro } } }')).apisBancarias[0].falhas[0]);
  await town.act(async (act) => {
    await act.query(sql`update api_bancaria set ativa = false`);
    const { pagamentoId, cobrancaId } = await act.one(
      sql`select id as pagamento_id, cobranca_id from pagamento where cobranca_id is not null and estorno_id is null limit 1`,
    );
    await act.query(
      sql`insert into cobranca_no_banco (id, api_id, urgente, recusa) values (${cobrancaId}, ${id}, false, 'Não')`,
    );
    await act.query(sql`
      insert into aviso_do_banco (api_id, referencia, cobranca_id, por_webhook, desfeito, tentar_em)
      values (${id}, 'E1', ${cobrancaId}, true, false, now())`);
    await anotarDesfeitos(act, [{ pagamentoId, parte: 'D1', tipo: 'devolucao', valor: 1n }]);
  });
}
