import { IconUsers } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { phone } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Empty, NewButton, Page, SearchInput, Section, useChoice, useParam, type Column } from '@/shared/ui';
import { ListaDeContribuintes, type CadastroDoContribuinteFragment as Contribuinte } from './contribuintes.generated';

const PESSOAS = {
  FISICA: 'Pessoas físicas',
  JURIDICA: 'Pessoas jurídicas',
  SEM_DOCUMENTO: 'Sem CPF ou CNPJ',
};
const ORDENS = { RECENTES: 'Mais novos primeiro' };

const COLUMNS: Column<Contribuinte>[] = [
  { label: 'Nome', value: ({ nome }) => nome, link: ({ id }) => `/contribuintes/${id}`, order: 'NOME' },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ cpfCnpj }) => cpfCnpj },
  {
    label: 'Endereço',
    value: ({ enderecos: [um] }) => um && `${um.logradouro}, ${um.numero ?? 's/n'}, ${um.cidade} - ${um.uf}`,
  },
  {
    label: 'Contatos',
    value: ({ contatos }) => contatos.map(({ tipo, valor }) => (tipo === 'TELEFONE' ? phone(valor) : valor)).join(', '),
  },
];

export default function Contribuintes() {
  const [busca, setBusca] = useParam('busca', '');
  const [pessoa, porPessoa] = useChoice('pessoa', 'Mostrar', PESSOAS);
  const [ordem = 'NOME', porOrdem, setOrdem] = useChoice('ordem', 'Ordem', ORDENS, 'Por nome');
  const filtro = { busca: busca || null, pessoa };
  const list = useList(ListaDeContribuintes, { filtro, ordem }, ({ contribuintes }) => contribuintes);
  const can = useCan();

  return (
    <Page
      title="Contribuintes"
      help={[
        'O cadastro único de pessoas físicas e jurídicas. Procure por partes do nome, em qualquer ordem, ou pelo começo do CPF ou CNPJ.',
        'Quem veio da importação só com o nome aparece em "Sem CPF ou CNPJ". Complete o cadastro quando a pessoa vier ao balcão.',
      ]}
      actions={can('contribuintes.alterar') && <NewButton to="/contribuintes/novo">Novo contribuinte</NewButton>}
    >
      <Section>
        <DataTable
          label="Contribuintes"
          rows={list}
          rowKey={({ id }) => id}
          columns={COLUMNS}
          order={{ value: ordem, onChange: setOrdem }}
          exportAs="contribuintes"
          filters={
            <>
              <SearchInput label="Nome, CPF ou CNPJ" value={busca} onChange={setBusca} />
              {porPessoa}
              {porOrdem}
            </>
          }
          empty={
            busca || pessoa ? (
              <Empty icon={IconUsers} title="Nenhum contribuinte encontrado">
                Tente só uma parte do nome, ou tire o filtro.
              </Empty>
            ) : (
              <Empty icon={IconUsers} title="Ainda não há contribuintes">
                Eles entram com a importação do cadastro imobiliário, ou um a um.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
