import { formatarLinhaDoCodigo } from '../../formats/boleto/index.js';
import { agrupar, dinheiroParaPlanilha, formatarCep, formatarCpfCnpj, garantido, idsDe } from '../../kernel/index.js';
import { loadAll, sql, type Tx } from '../../platform/index.js';
import { contribuintePorId, linhasDoEndereco, ruaENumero } from '../contribuintes/index.js';
import { debitoPorId, descreverDebito, resumoDaOrigemPorId } from '../debitos/index.js';
import { cobrancasPorGuia, codigosDe, guiaPorId, numeroDe } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { guiaIdsPorAviso, type AvisoDeCobranca } from './aviso.js';
import type { Etiqueta } from './etiquetas.pdf.js';

/** A row for each guia, or one for a letter with none. `volume` and `ordem` name the letter in both files. */
export const COLUNAS_DA_GRAFICA = [
  ...[
    'volume',
    'ordem',
    'primeira_pagina',
    'paginas',
    'destinatario',
    'cpf_cnpj',
    'endereco',
    'bairro',
    'cep',
    'cidade',
    'uf',
  ],
  ...['total', 'prazo', 'guia', 'vencimento', 'valor', 'codigo_barras', 'linha_digitavel', 'pix'],
];
export const COLUNAS_DOS_DEBITOS = ['volume', 'ordem', 'debito', 'cadastro', 'vencimento', 'valor'];

export interface DadosDoVolume {
  readonly grafica: string[][];
  readonly debitos: string[][];
  readonly etiquetas: Etiqueta[];
}

/** `paginas` is how many each letter takes in its volume. */
export async function dadosDoVolume(
  tx: Tx,
  volume: number,
  avisos: readonly AvisoDeCobranca[],
  paginas: readonly number[],
): Promise<DadosDoVolume> {
  const regras = await regrasDe(tx);
  const pessoaDe = await loadAll(
    tx,
    contribuintePorId,
    avisos.map(({ contribuinteId }) => contribuinteId),
  );
  const guiasDe = await loadAll(tx, guiaIdsPorAviso, idsDe(avisos));
  const guiaDe = await loadAll(tx, guiaPorId, idsDe(avisos).flatMap(guiasDe));
  const cobrancasDe = await loadAll(tx, cobrancasPorGuia, idsDe(avisos).flatMap(guiasDe));
  const itens = await tx.query<{ id: string; avisoId: string; valor: bigint }>(sql`
    select d.id, x.aviso_id, x.valor from debito_avisado x join debito d on d.id = x.debito_id
    where x.aviso_id = any(${idsDe(avisos)}) order by d.vencimento, d.id`);
  const itensPorAviso = agrupar(itens, ({ avisoId }) => avisoId);
  const debitoDe = await loadAll(tx, debitoPorId, idsDe(itens));
  const origemDe = await loadAll(
    tx,
    resumoDaOrigemPorId,
    itens.map(({ id }) => debitoDe(id).origemId),
  );

  function daGuia(id: string): string[] {
    const [guia, { codigoBarras, pix }] = [guiaDe(id), codigosDe(cobrancasDe(id))];
    const codigo = garantido(codigoBarras);
    return [
      numeroDe(guia),
      guia.vencimento,
      dinheiroParaPlanilha(guia.valor),
      codigo,
      formatarLinhaDoCodigo(codigo),
      pix ?? '',
    ];
  }

  const dados: DadosDoVolume = { grafica: [], debitos: [], etiquetas: [] };
  let pagina = 1;
  avisos.forEach((aviso, indice) => {
    const [{ nome, cpfCnpj }, endereco] = [pessoaDe(aviso.contribuinteId), garantido(aviso.endereco)];
    const posicao = [volume, indice + 1].map(String);
    const carta = [
      ...[...posicao, String(pagina), String(paginas[indice]), nome, cpfCnpj ? formatarCpfCnpj(cpfCnpj) : ''],
      ...[ruaENumero(endereco), endereco.bairro ?? '', formatarCep(endereco.cep ?? ''), endereco.cidade, endereco.uf],
      ...[dinheiroParaPlanilha(aviso.valor), aviso.prazo],
    ];
    pagina += garantido(paginas[indice]);
    const guias = guiasDe(aviso.id).map(daGuia);
    const semGuia = Array<string>(COLUNAS_DA_GRAFICA.length - carta.length).fill('');
    for (const guia of guias.length > 0 ? guias : [semGuia]) dados.grafica.push([...carta, ...guia]);
    for (const { id, valor } of garantido(itensPorAviso.get(aviso.id))) {
      const debito = debitoDe(id);
      const qual = [descreverDebito(regras, debito), origemDe(debito.origemId).numero, debito.vencimento];
      dados.debitos.push([...posicao, ...qual, dinheiroParaPlanilha(valor)]);
    }
    dados.etiquetas.push({ nome, linhas: linhasDoEndereco(endereco), posicao: posicao.join('/') });
  });
  return dados;
}
