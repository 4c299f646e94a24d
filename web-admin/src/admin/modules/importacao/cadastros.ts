import { useMatch } from 'react-router';
import { ImportarEmpresas, ImportarImoveis } from './importacao.generated';

/** All that the wizard says and does differently for each register. */
export const CADASTROS = {
  IMOVEIS: {
    cadastro: 'IMOVEIS',
    path: '/importacao',
    permission: 'imoveis.importar',
    tipo: 'importarImoveis',
    mutation: ImportarImoveis,
    titulo: 'Importar imóveis',
    ajuda: [
      'Cada linha da planilha cria um imóvel, ou atualiza o que tem a mesma inscrição. Nada muda no cadastro antes do último passo, e importar o mesmo arquivo de novo não muda nada.',
      'Se a planilha traz outro dono para um imóvel já cadastrado, isso vale como transferência. A conferência lista cada caso nos avisos.',
    ],
    nomes: ['imóvel', 'imóveis'] as [string, string],
    um: 'um imóvel',
    todo: 'Todo imóvel',
    novos: 'Imóveis novos',
    semInscricao: ['derivar', 'linha'],
    aConferir: 'as áreas têm o tamanho esperado',
    nosAvisos: 'qualquer troca de dono',
    depois: [
      { to: '/iptu', label: 'Ir para o IPTU' },
      { to: '/imoveis', label: 'Ver os imóveis' },
    ],
  },
  EMPRESAS: {
    cadastro: 'EMPRESAS',
    path: '/importar-empresas',
    permission: 'empresas.importar',
    tipo: 'importarEmpresas',
    mutation: ImportarEmpresas,
    titulo: 'Importar empresas',
    ajuda: [
      'Cada linha da planilha abre uma inscrição, ou atualiza a que tem o mesmo número. Uma célula vazia não apaga nada, e importar o mesmo arquivo de novo não muda nada.',
      'Vários serviços ou CNAEs vão na mesma célula, separados por espaço ou vírgula: 07.02, 14.01.',
    ],
    nomes: ['inscrição', 'inscrições'] as [string, string],
    um: 'uma inscrição',
    todo: 'Toda inscrição',
    novos: 'Inscrições novas',
    semInscricao: [],
    aConferir: 'as datas e os serviços estão como deveriam',
    nosAvisos: 'qualquer mudança de situação ou de regime',
    depois: [{ to: '/empresas', label: 'Ver as empresas' }],
  },
} as const;

export const useCadastro = () => (useMatch(CADASTROS.EMPRESAS.path) ? CADASTROS.EMPRESAS : CADASTROS.IMOVEIS);
