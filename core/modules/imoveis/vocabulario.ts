import {
  changesTo,
  PARENT,
  shown,
  sql,
  wordsOfField,
  type Format,
  type HistorySource,
  type Vocabulary,
} from '../../platform/index.js';
import { idsDoContribuinte, nomeDoContribuinte } from '../contribuintes/index.js';
import { CAMPOS, camposExtrasDe } from './campos-do-imovel.js';
import { PAPEIS, type Titularidade } from './titularidade.js';

export const inscricaoDoImovel = shown.nameIn('imovel', sql`inscricao`, 'imoveis.ler');

const papel = shown.option(PAPEIS);
const titular: Format<Titularidade> = async (um, ...resto) =>
  `${await nomeDoContribuinte(um.contribuinteId, ...resto)} (${(await papel(um.papel, ...resto)).toLowerCase()})`;

export const vocabulario: Vocabulary = {
  acts: {
    salvarImovel: 'Cadastro ou alteração de imóvel',
    definirTitulares: 'Mudança de titulares',
    importarImoveis: 'Importação do cadastro imobiliário',
  },
  records: {
    imovel: {
      label: 'Imóvel',
      name: inscricaoDoImovel,
      fields: {
        ...Object.fromEntries(Object.entries(CAMPOS).map(([nome, campo]) => [nome, wordsOfField(campo)])),
        areaTerreno: [CAMPOS.areaTerreno.rotulo, shown.unit('m²')],
        areaConstruida: [CAMPOS.areaConstruida.rotulo, shown.unit('m²')],
        anoConstrucao: CAMPOS.anoConstrucao.rotulo,
        uso: [CAMPOS.uso.rotulo, shown.option({ nao_residencial: 'Não residencial' })],
        padrao: [CAMPOS.padrao.rotulo, shown.option({ medio: 'Médio' })],
        situacao: ['Situação na quadra', shown.option({ meio: 'Meio de quadra' })],
        ativo: 'Ativo',
        titulares: ['Titulares', shown.list(titular)],
        desde: 'Desde',
      },
      extra: {
        under: 'campos',
        fields: async ({ session }) =>
          Object.fromEntries((await camposExtrasDe(session)).map((campo) => [campo.nome, wordsOfField(campo)])),
      },
    },
    tarefa: { fields: { mapa: null, inscricao: 'Inscrição' } },
  },
};

const seus = idsDoContribuinte(PARENT);

export const historico: HistorySource[] = [
  {
    of: 'contribuinte',
    permission: 'imoveis.ler',
    entries: changesTo(
      sql`select imovel_id from titularidade where contribuinte_id in ${seus}`,
      sql`exists (select from jsonb_array_elements((a.antes -> 'titulares') || (a.depois -> 'titulares')) titular
                  where (titular ->> 'contribuinteId')::uuid in ${seus})`,
    ),
  },
];
