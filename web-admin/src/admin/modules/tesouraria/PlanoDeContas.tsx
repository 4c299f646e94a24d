import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DialogButton,
  FormDialog,
  Loaded,
  notify,
  Page,
  Section,
  statusColumn,
  type Standing,
} from '@/shared/ui';
import {
  DefinirFormaContabil,
  SalvarContas,
  VerPlanoDeContas,
  type VerPlanoDeContasQuery,
} from './tesouraria.generated';

type Item = VerPlanoDeContasQuery['planoDeContas']['itens'][number];

const AJUDA = [
  'As contas do PCASP que acompanham cada natureza de receita no arquivo da contabilidade. O que não tem conta sai assim mesmo, com um aviso. Um dia fechado guarda as contas que valiam então.',
  'As contas de exemplo não foram conferidas com o texto da STN, e cada tribunal de contas acrescenta dígitos. A correção e os descontos vão com o principal.',
];

function situacaoDo({ contaPatrimonial, contaDeResultado, contasDeExemplo, emUso }: Item): Standing {
  if (contasDeExemplo) return ['Exemplo', 'blue'];
  if (contaPatrimonial ?? contaDeResultado) return ['Definida', 'green'];
  return emUso ? ['Sem conta', 'yellow'] : ['Sem uso', 'gray'];
}

function Contas({ item, onClose }: { item: Item; onClose: () => void }) {
  const salvar = useMutation(SalvarContas);
  const form = useForm({
    initialValues: { contaPatrimonial: item.contaPatrimonial ?? '', contaDeResultado: item.contaDeResultado ?? '' },
  });
  return (
    <FormDialog
      title={`Contas de ${item.natureza ?? item.nome}`}
      form={form}
      submit="Salvar"
      onSubmit={(contas) => salvar({ input: { chave: item.chave, ...contas } }).then(() => notify('Contas salvas.'))}
      onClose={onClose}
    >
      <TextInput
        label="Conta patrimonial"
        description="De ativo ou de passivo."
        data-autofocus
        {...form.getInputProps('contaPatrimonial')}
      />
      <TextInput
        label="Conta de resultado"
        description="De variação patrimonial."
        {...form.getInputProps('contaDeResultado')}
      />
    </FormDialog>
  );
}

function Forma({ separados }: { separados: boolean }) {
  const definir = useMutation(DefinirFormaContabil);
  const acao = separados ? 'Juntar multas e juros' : 'Separar multas e juros';
  return (
    <Confirm
      size="sm"
      variant="default"
      label={acao}
      title={acao}
      done="Forma alterada."
      action={() => definir({ input: { multaEJurosSeparados: !separados } })}
    >
      Nos dias ainda abertos, multas e juros passam a sair nos tipos {separados ? '2 e 4' : '5 a 8'} da natureza.
    </Confirm>
  );
}

export default function PlanoDeContas() {
  const altera = useCan()('contabilidade.alterar');
  const query = useQuery(VerPlanoDeContas, {});
  const plano = query.data?.planoDeContas;
  const alterar = (item: Item) =>
    altera && (
      <DialogButton size="compact-sm" variant="subtle" dialog={(fechar) => <Contas item={item} onClose={fechar} />}>
        Alterar
      </DialogButton>
    );
  return (
    <Page
      title="Plano de contas"
      help={AJUDA}
      actions={altera && plano && <Forma separados={plano.multaEJurosSeparados} />}
    >
      <Section>
        <Loaded query={query}>
          {({ planoDeContas: { itens } }) => (
            <DataTable
              label="Plano de contas"
              rows={itens}
              rowKey={({ chave }) => chave}
              exportAs="plano-de-contas"
              columns={[
                { label: 'Receita', value: ({ nome }) => nome },
                { label: 'Tipo', value: ({ tipo }) => tipo },
                { label: 'Natureza', value: ({ natureza }) => natureza },
                { label: 'Conta patrimonial', kind: 'code', value: ({ contaPatrimonial }) => contaPatrimonial },
                { label: 'Conta de resultado', kind: 'code', value: ({ contaDeResultado }) => contaDeResultado },
                statusColumn('Situação', situacaoDo),
                { label: '', render: alterar },
              ]}
              empty={null}
            />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
