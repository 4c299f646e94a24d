import type { Centavos } from '../../kernel/index.js';
import type { ClassificacaoIbsCbs, Dps, EnderecoFiscal, Parte } from '../../legislacao/index.js';
import type { Grupo } from './grupo.js';
import { NAO_INFORMADO } from './xml.js';

function informado(grupo: Grupo, caminho: string): string | null {
  const texto = grupo.texto(caminho);
  return texto === NAO_INFORMADO ? null : texto;
}

/** The issuer's has its town and CEP directly; the others', in `endNac`. */
function lerEndereco(endereco: Grupo): EnderecoFiscal {
  const nacional = endereco.grupo('endNac') ?? endereco;
  return {
    logradouro: informado(endereco, 'xLgr'),
    numero: endereco.texto('nro'),
    complemento: endereco.texto('xCpl'),
    bairro: informado(endereco, 'xBairro'),
    cep: nacional.texto('CEP') ?? endereco.texto('endExt/cEndPost'),
    municipio: nacional.texto('cMun'),
    pais: endereco.texto('endExt/cPais'),
    cidadeNoExterior: informado(endereco, 'endExt/xCidade'),
    regiaoNoExterior: informado(endereco, 'endExt/xEstProvReg'),
  };
}

export function lerParte(pessoa: Grupo): Parte {
  const endereco = pessoa.grupo('end') ?? pessoa.grupo('enderNac');
  return {
    cpfCnpj: pessoa.codigo('CNPJ', /^[0-9A-Z]{14}$/) ?? pessoa.codigo('CPF', /^\d{11}$/),
    nif: pessoa.texto('NIF'),
    inscricaoMunicipal: pessoa.texto('IM'),
    nome: informado(pessoa, 'xNome'),
    endereco: endereco ? lerEndereco(endereco) : null,
    email: pessoa.texto('email'),
    telefone: pessoa.texto('fone'),
  };
}

/** By tpRetPisCofins. */
const RETIDO_EM = { vPis: ['1', '3', '4', '5', '9'], vCofins: ['1', '3', '4', '6', '7'] };

function lerValores(valores: Grupo) {
  const valor = (caminho: string): Centavos => valores.dinheiro(caminho) ?? 0n;
  const retencao = valores.texto('trib/tribFed/piscofins/tpRetPisCofins') ?? '';
  const retido = (campo: keyof typeof RETIDO_EM) =>
    RETIDO_EM[campo].includes(retencao) ? valor(`trib/tribFed/piscofins/${campo}`) : 0n;
  const total = (esfera: string) => valor(`trib/totTrib/vTotTrib/vTotTrib${esfera}`);
  return {
    valorServicos: valores.dinheiro('vServPrest/vServ') ?? valores.falta('vServ'),
    descontoIncondicionado: valor('vDescCondIncond/vDescIncond'),
    descontoCondicionado: valor('vDescCondIncond/vDescCond'),
    deducoes: valor('vDedRed/vDR'),
    pis: retido('vPis'),
    cofins: retido('vCofins'),
    inss: valor('trib/tribFed/vRetCP'),
    ir: valor('trib/tribFed/vRetIRRF'),
    csll: valor('trib/tribFed/vRetCSLL'),
    outrasRetencoes: 0n,
    totalDeTributos: total('Fed') + total('Est') + total('Mun') || null,
    aliquota: valores.aliquota('trib/tribMun/pAliq'),
  };
}

function lerClassificacao(grupo: Grupo | undefined): ClassificacaoIbsCbs | null {
  const situacao = grupo?.grupo('valores/trib/gIBSCBS');
  if (!grupo || !situacao) return null;
  return {
    cst: situacao.texto('CST') ?? '',
    classificacao: situacao.texto('cClassTrib') ?? '',
    operacao: grupo.texto('cIndOp') ?? '',
    consumidorFinal: grupo.ler('indFinal', (texto) => texto === '1'),
  };
}

/** An `infDPS`, as its author wrote it. No rule is applied. */
export function lerDps(dps: Grupo): Dps {
  const servico = dps.exigir('serv');
  const codigoNacional = servico.codigo('cServ/cTribNac', /^\d{6}$/) ?? servico.falta('cTribNac');
  const [tomador, intermediario, evento] = [dps.grupo('toma'), dps.grupo('interm'), servico.grupo('atvEvento')];
  const obra = {
    codigo: informado(servico, 'obra/cObra') ?? servico.texto('obra/cCIB'),
    art: servico.texto('infoCompl/idDocTec'),
  };
  return {
    item: `${codigoNacional.slice(0, 2)}.${codigoNacional.slice(2, 4)}`,
    codigoNacional,
    codigoMunicipal: servico.texto('cServ/cTribMun'),
    nbs: servico.texto('cServ/cNBS'),
    competencia: dps.data('dCompet') ?? dps.falta('dCompet'),
    discriminacao: servico.texto('cServ/xDescServ') ?? '',
    informacoesComplementares: servico.texto('infoCompl/xInfComp'),
    documentoDoPrestador: servico.texto('infoCompl/docRef'),
    tomador: tomador ? lerParte(tomador) : null,
    intermediario: intermediario ? lerParte(intermediario) : null,
    municipioDaPrestacao: servico.texto('locPrest/cLocPrestacao'),
    paisDaPrestacao: servico.texto('locPrest/cPaisPrestacao'),
    obra: (obra.codigo ?? obra.art) ? obra : null,
    espetaculo: evento
      ? {
          identificacao: informado(evento, 'idAtvEvt'),
          nome: informado(evento, 'xNome'),
          inicio: evento.data('dtIni'),
          fim: evento.data('dtFim'),
        }
      : null,
    ibsCbs: lerClassificacao(dps.grupo('IBSCBS')),
    ...lerValores(dps.exigir('valores')),
  };
}
