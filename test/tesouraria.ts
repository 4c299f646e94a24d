import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { dataNoFuso, lerDinheiro } from '../core/kernel/index.js';
import { formatosDeRetorno } from '../core/modules/arrecadacao/index.js';
import { pathOfFile, read, sql } from '../core/platform/index.js';

export async function pendentes(town) {
  const lista = (await town.query('{ conferenciasPendentes { dia convenioId liquido } }')).conferenciasPendentes;
  return lista.map((uma) => ({ ...uma, creditado: uma.liquido }));
}

/** Closes up to a day, by default the last with money, with statements that agree. */
export async function fechar(town, dia = undefined) {
  const todas = await pendentes(town);
  const ate = dia ?? todas.at(-1).dia;
  return town.mutate('fecharDiaContabil', { dia: ate, conferencias: todas.filter((uma) => uma.dia <= ate) });
}

export async function exportar(town, arquivo, periodo = {}) {
  const { arquivos, ocorrencias } = await town.run('exportarTesouraria', { arquivo, ...periodo });
  const bytes = await town.download(Object.values(arquivos)[0]);
  const linhas = arquivo.endsWith('PDF') ? [] : parse(bytes, { columns: true, delimiter: ';', bom: true });
  return { bytes, linhas, avisos: ocorrencias.map(({ mensagem }) => mensagem) };
}

function porDia(pares) {
  const somas = {};
  for (const [dia, valor] of pares) somas[dia] = (somas[dia] ?? 0n) + valor;
  return Object.fromEntries(Object.entries(somas).filter(([, soma]) => soma !== 0n));
}

/** From the stored files, read again, and the reports that came in no file. It takes no amount from the ledger. */
function totalDosBancos(session) {
  return read(session, async (tx) => {
    const pares = [];
    for (const { formato, nsa, impressaoDigital, arquivoId, diaContabil } of await tx.query(
      sql`select * from retorno`,
    )) {
      const lido = formatosDeRetorno
        .of(session.app)
        .find((um) => um.formato === formato)
        .ler(readFileSync(pathOfFile(session, arquivoId)))
        .find((um) => um.nsa === nsa && um.impressaoDigital === impressaoDigital);
      pares.push([diaContabil, -(lido.tarifasAvulsas ?? 0n)]);
      pares.push(...lido.pagamentos.map(({ valor, tarifa }) => [diaContabil, valor - tarifa]));
    }
    const pagamentos = await tx.query(sql`
      select p.*, a.praticado_em, (select max(dia_contabil) from movimento where pagamento_id = p.id) as saiu_em
      from pagamento p left join ato a on a.id = p.estorno_id`);
    for (const { origem, diaContabil, valor, tarifa, par, praticadoEm, saiuEm } of pagamentos) {
      if (origem !== 'retorno') pares.push([diaContabil, valor - tarifa]);
      if (par === 'confirmado') pares.push([saiuEm ?? diaContabil, -valor]);
      else if (praticadoEm) pares.push([dataNoFuso(praticadoEm, session.tenant.fuso), -valor]);
    }
    return porDia(pares);
  });
}

/** Closes what is open, and expects banks = closings = accounting export on every day. Gives how many days had money. */
export async function expectEveryDayToAgree(town, session) {
  if ((await pendentes(town)).length > 0) await fechar(town);
  const bancos = await totalDosBancos(session);
  const fechados = [];
  for (const ano of new Set(Object.keys(bancos).map((dia) => dia.slice(0, 4)))) {
    const resumo = `{ resumoDaTesouraria(de: "${ano}-01-01", ate: "${ano}-12-31") { dias { chave liquido } } }`;
    const { dias } = (await town.query(resumo)).resumoDaTesouraria;
    fechados.push(...dias.map(({ chave, liquido }) => [chave, lerDinheiro(liquido)]));
  }
  const exportados = (await exportar(town, 'CONTABIL')).linhas
    .filter(({ grupo }) => grupo === 'banco' || grupo === 'remanejado')
    .map(({ dia, valor }) => [dia, lerDinheiro(valor.replace(',', '.'))]);
  const emTexto = (somas) => Object.fromEntries(Object.entries(somas).map(([dia, soma]) => [dia, String(soma)]));
  expect(emTexto(porDia(fechados))).toEqual(emTexto(bancos));
  expect(emTexto(porDia(exportados))).toEqual(emTexto(bancos));
  return Object.keys(bancos).length;
}
