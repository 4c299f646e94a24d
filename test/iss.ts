import { BeneficioFiscal } from '../core/modules/empresas/beneficio-fiscal.entity.js';
import { Enquadramento } from '../core/modules/empresas/enquadramento.entity.js';
import { inscrever } from '../core/modules/empresas/index.js';
import { MARIA } from './town.js';

export const OFICINA = '11222333000181';
export const HOSPITAL = '45997418000153';

export const enderecoEm = (municipio) => ({
  logradouro: 'Rua do Comércio',
  numero: '10',
  bairro: 'Centro',
  cep: '68005000',
  municipio,
});

/**
 * A company that has issued since 2024. Under Santarém's example law, its 01.07 pays 2%, and its 07.02 and 14.01, 5%.
 * Gives its `id`, `inscricao`, `contribuinteId` and `cpfCnpj`.
 */
export async function empresa(
  town,
  { enquadramento, beneficios = [], itens = ['01.07', '07.02', '14.01'], ...dados } = {},
) {
  const { cpfCnpj = OFICINA } = dados;
  const { id, inscricao, contribuinteId } = await town.act(async (act) => {
    const inscrita = await inscrever(act, {
      cpfCnpj,
      nome: 'Oficina Tapajós Ltda',
      tipo: 'empresa',
      abertura: '2020-01-01',
      autorizadaDesde: '2024-01-01',
      endereco: enderecoEm(act.tenant.codigoIbge),
      servicos: itens.map((item) => ({ item })),
      ...dados,
    });
    const dela = { empresaId: inscrita.id, inicio: '2020-01-01' };
    if (enquadramento) act.em.create(Enquadramento, { ...dela, regime: 'normal', substituto: false, ...enquadramento });
    for (const beneficio of beneficios)
      act.em.create(BeneficioFiscal, { ...dela, fundamento: 'Lei 1/2020', ...beneficio });
    return inscrita;
  });
  return { id, inscricao, contribuinteId, cpfCnpj };
}

/** R$ 1.000,00 of 14.01 for Maria, unless `dps` says otherwise. */
export const servico = (dps = {}) => ({
  item: '14.01',
  valorServicos: '1000.00',
  tomador: { cpfCnpj: MARIA, nome: 'Maria da Conceição' },
  ...dps,
});

export function emitir(client, { id }, dps = {}, selection = 'id numero iss recolhimento') {
  return client.mutate('emitirNfse', { empresaId: id, dps: servico(dps) }, `nfse { ${selection} }`);
}

/** For `{ meses }` or `{ nfseIds }`. Gives the guia, with the `avisos` of the request. */
export async function guiaDoIss(client, { id }, pedido, selection = '') {
  const campos = `avisos guia { id valor vencimento codigoBarras ${selection} }`;
  const { guia, avisos } = await client.mutate('emitirGuiaDoIss', { empresaId: id, ...pedido }, campos);
  return { ...guia, avisos };
}

export const encerrar = (client, { id }, mes, mais = {}) =>
  client.mutate('encerrarDeclaracao', { empresaId: id, mes, ...mais }, 'declaracao { situacao }');

export async function declaracao(client, { id }, mes, selection) {
  return (await client.query(`{ empresa(id: "${id}") { declaracao(mes: "${mes}") { ${selection} } } }`)).empresa
    .declaracao;
}

export const CONSTRUTORA = '04252011000110';

/** R$ 1.000,00 of works done in the town by a builder from Belém, with the ISS withheld, as the customer declares it. */
export const tomado = ({ dps = {}, ...documento } = {}) => ({
  papel: 'TOMADOR',
  numero: '77',
  serie: 'A',
  emitidoEm: '2024-12-10',
  prestador: { cpfCnpj: CONSTRUTORA, nome: 'Construtora Guamá', endereco: enderecoEm('1501402') },
  dps: { item: '07.02', valorServicos: '1000.00', retencao: 'TOMADOR', ...dps },
  ...documento,
});

export const declarar = (client, { id }, documento, selection = 'id iss recolhimento') =>
  client.mutate('declararDocumento', { empresaId: id, documento }, `nfse { ${selection} }`);
