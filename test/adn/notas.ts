import { chaveDeAcesso, escreverEvento, escreverNfse } from '../../core/formats/nfse-nacional/index.js';
import { Decimal } from '../../core/kernel/index.js';
import { conferirDps, Criticas, RETENCOES_FEDERAIS } from '../../core/legislacao/index.js';

export const [SANTAREM, BELEM] = ['1506807', '1501402'];
export const REMETENTE = { ambiente: 'producao', municipio: SANTAREM, fuso: 'America/Santarem' };
export const AGENTE = '39053344705';

const em = (municipio) => ({
  logradouro: 'Rua do Comércio',
  numero: '10',
  bairro: 'Centro',
  cep: '68005000',
  municipio,
});

export const PRESTADOR = { cpfCnpj: '11222333000181', nome: 'Oficina Tapajós Ltda', endereco: em(SANTAREM) };
export const CLIENTE = { cpfCnpj: '45997418000153', nome: 'Hospital do Tapajós', endereco: em(SANTAREM) };
export const DE_BELEM = { cpfCnpj: '60316817000103', nome: 'Construtora Guamá', endereco: em(BELEM) };

/** What `escreverNfse` takes: R$ 1.000,00 of 14.01 at 5%, on 10 January 2025, unless it is told otherwise. */
export function nota({
  numero = 1,
  prestador = PRESTADOR,
  dps = {},
  tributacao = {},
  nacional = false,
  ...resto
} = {}) {
  const { emitidaEm = new Date('2025-01-10T13:00:00Z') } = resto;
  const hoje = emitidaEm.toISOString().slice(0, 10);
  const informada = { item: '14.01', valorServicos: 100_000n, tomador: { cpfCnpj: '52998224725' }, ...dps };
  const lida = conferirDps(new Criticas(), informada, { hoje, municipio: SANTAREM });
  const { aliquota = '5', reducaoDaBase = 0n, retencao = 'nenhuma' } = tributacao;
  const base = lida.valorServicos - lida.descontoIncondicionado - lida.deducoes - reducaoDaBase;
  const iss = Decimal.deCentavos(base).vezes(aliquota).porCento().arredondar().emCentavos();
  const abatido = [...RETENCOES_FEDERAIS, 'descontoIncondicionado', 'descontoCondicionado'].reduce(
    (soma, campo) => soma + lida[campo],
    retencao === 'nenhuma' ? 0n : iss,
  );
  const { cpfCnpj, endereco } = prestador;
  const chave = {
    municipio: endereco?.municipio ?? SANTAREM,
    cpfCnpj,
    numero,
    emitidaEm: hoje,
    aleatorio: '123456789',
  };
  return {
    ...resto,
    emitidaEm,
    chave: chaveDeAcesso({ ...chave, nacional }),
    numero: BigInt(numero),
    sequencial: BigInt(numero),
    teor: {
      prestador,
      dps: lida,
      tributacao: {
        ...{ regime: 'normal', acimaDoSublimite: false, exigibilidade: 'exigivel', municipioDeIncidencia: SANTAREM },
        ...{ retencao, deducoes: lida.deducoes, reducaoDaBase, base, aliquota, iss, ibsCbs: null, beneficio: null },
        ...{ valorLiquido: lida.valorServicos - abatido, numeroDoProcesso: null, exemplo: false },
        ...tributacao,
      },
    },
  };
}

/** What `escreverEvento` takes. */
export const evento = (tipo, { chave }, resto = {}) => ({
  ...{ tipo, chave, vez: 1, sequencial: 1n, ocorridoEm: new Date('2025-01-12T13:00:00Z') },
  ...{ autor: PRESTADOR.cpfCnpj, agente: AGENTE, motivo: 'erro_na_emissao', ...resto },
});

/** A note of the national issuer: its `chave` and `xml`, and `evento(tipo)` for the XML of what happens to it. */
export function notaNacional({ ambiente = 'producao', ...dados } = {}) {
  const feita = nota({ nacional: true, ...dados });
  const remetente = { ...REMETENTE, ambiente, municipio: feita.chave.slice(0, 7) };
  return {
    chave: feita.chave,
    xml: escreverNfse(remetente, feita),
    evento: (tipo, resto = {}) => escreverEvento(remetente, evento(tipo, feita, resto)),
  };
}
