import { creationOf, PARENT, shown, sql, type HistorySource, type Sql, type Vocabulary } from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import { nomeDoTributo } from '../parametros/index.js';
import { MODALIDADES } from './convenio.js';
import { descreverDadosDoBoleto } from './dados-do-boleto.js';
import { VER_GUIAS } from './guia.js';

export const numeroDaGuia = shown.nameIn('guia', sql`'nº ' || to_char(numero, 'FM99900000000')`);

const ESTADOS_DO_BOLETO = {
  pendente: 'Aguarda o banco',
  rejeitada: 'Recusado',
  ativa: 'Registrado',
  retirada: 'Baixado',
};

export const vocabulario: Vocabulary = {
  acts: {
    emitirCotaUnica: 'Emissão de cota única',
    emitirGuia: 'Emissão de guia',
    emitirSegundaVia: 'Emissão de segunda via',
    emitirCarne: 'Emissão de carnê',
    emitirCarnes: 'Impressão dos carnês do exercício',
    'imprimir:guia': 'Impressão de guia',
    'imprimir:carne': 'Impressão de carnê',
    definirMensagemImpressa: 'Troca de mensagem impressa',
    baixarBoleto: 'Baixa de boleto',
    reenviarBoletos: 'Reenvio de boletos recusados',
    salvarConvenio: 'Cadastro ou alteração de convênio',
  },
  records: {
    guia: { label: 'Guia', name: numeroDaGuia, fields: { valor: ['Valor', shown.money], vencimento: 'Vencimento' } },
    cobranca: {
      label: 'Boleto',
      name: shown.nameIn('cobranca', sql`'nº ' || coalesce(nosso_numero, chave)`),
      fields: { estado: ['Situação', shown.option(ESTADOS_DO_BOLETO)] },
    },
    convenio: {
      label: 'Convênio',
      name: shown.nameIn('convenio', sql`nome || ', nº ' || numero`),
      fields: {
        nome: ['Nome', shown.text],
        modalidade: ['Modalidade', shown.option(MODALIDADES)],
        banco: 'Banco',
        numero: 'Número',
        emissor: 'Código na FEBRABAN',
        chavePix: ['Chave Pix', shown.text],
        boleto: ['Boletos', descreverDadosDoBoleto],
        proximoNossoNumero: ['Próximo nosso número', String],
        emite: 'Emite as novas guias',
        exemplo: 'Convênio de exemplo',
      },
    },
    mensagem_impressa: {
      label: 'Mensagem impressa',
      fields: { tributo: ['Tributo', nomeDoTributo], exercicio: 'Exercício', noCarne: 'No carnê', naGuia: 'Na guia' },
    },
    tarefa: { fields: { porVolume: 'Carnês por volume', postagem: 'Postagem' } },
  },
};

const emitidas = (of: string, quais: Sql): HistorySource => ({
  of,
  permission: VER_GUIAS,
  entries: creationOf('guia', sql`select id, ato_id, valor::text, vencimento from guia where ${quais}`),
});

const doImovel = sql`select guia_id from debito d join item_da_guia on debito_id = d.id where d.origem_id = ${PARENT}`;

/** A carnê's guias are left out: there are nine or so each year, and its lançamento already tells of them. */
export const historico = [
  emitidas('contribuinte', sql`tipo = 'avulsa' and contribuinte_id = any(array(${idsDoContribuinte(PARENT)}))`),
  emitidas('imovel', sql`tipo = 'avulsa' and id = any(array(${doImovel}))`),
  emitidas('ato', sql`carne_id is null and ato_id = ${PARENT}`),
];
