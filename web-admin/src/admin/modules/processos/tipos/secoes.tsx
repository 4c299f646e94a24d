import { Checkbox, Group, NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { agrupar } from '@core/kernel';
import { PrazoFields } from '@/shared/processos';
import { optionsOf, Section } from '@/shared/ui';
import { CATEGORIAS, ehDaConta } from '../palavras';
import { Linhas } from './Linhas';
import type { EditarTipoDeProcessoQuery } from './tipos.generated';
import type { FormDoTipo } from './valores';

interface SecaoProps {
  form: FormDoTipo;
  opcoes: EditarTipoDeProcessoQuery;
  /** A module counts on its structure, and only words, sectors and periods may change. */
  conduzido: boolean;
}

const OBJETOS = { '': 'Nada', IMOVEL: 'Um imóvel', EMPRESA: 'Uma empresa', DEBITOS: 'Um ou mais débitos' };

const TIPOS_DE_PERGUNTA = {
  TEXTO: 'Texto curto',
  PARAGRAFOS: 'Texto longo',
  NUMERO: 'Número',
  DINHEIRO: 'Valor em reais',
  DATA: 'Data',
  OPCAO: 'Uma de várias opções',
  SIM_OU_NAO: 'Sim ou não',
  CPF_CNPJ: 'CPF ou CNPJ',
};

const DUAS = { base: 1, sm: 2 };

const caixa = (form: FormDoTipo, path: string) => form.getInputProps(path, { type: 'checkbox' });

function Efeito({ form, opcoes: { efeitosDeDecisao } }: Omit<SecaoProps, 'conduzido'>) {
  const efeitoDe = (codigo: string) => efeitosDeDecisao.find((efeito) => efeito.codigo === codigo);
  const atual = efeitoDe(form.values.efeito);
  return (
    <SimpleGrid cols={DUAS}>
      <NativeSelect
        label="O deferimento executa"
        description={atual?.descricao}
        data={[
          { value: '', label: 'Nada' },
          ...efeitosDeDecisao.map(({ codigo, nome }) => ({ value: codigo, label: nome })),
        ]}
        {...form.getInputProps('efeito')}
        onChange={({ currentTarget: { value } }) =>
          form.setValues({ efeito: value, objeto: efeitoDe(value)?.objeto ?? form.values.objeto })
        }
      />
      <NativeSelect
        label="O pedido deve indicar"
        data={optionsOf(OBJETOS)}
        disabled={Boolean(atual?.objeto)}
        {...form.getInputProps('objeto')}
      />
    </SimpleGrid>
  );
}

export function Geral({ form, opcoes, conduzido }: SecaoProps) {
  const { categoria, prazo } = form.values;
  return (
    <Section title="O que é">
      <SimpleGrid cols={DUAS}>
        <TextInput label="Nome" required maxLength={80} {...form.getInputProps('nome')} />
        <NativeSelect
          label="Categoria"
          data={optionsOf(CATEGORIAS)}
          disabled={conduzido}
          {...form.getInputProps('categoria')}
        />
      </SimpleGrid>
      <TextInput label="Para que serve" required maxLength={300} {...form.getInputProps('descricao')} />
      <Textarea
        label="Instruções"
        description="Quem pode pedir, e o que deve ter em mãos."
        rows={3}
        resize="vertical"
        maxLength={4000}
        {...form.getInputProps('instrucoes')}
      />
      {!conduzido && !ehDaConta(categoria) && <Efeito form={form} opcoes={opcoes} />}
      <PrazoFields form={form} path="prazo" label="Prazo para decidir" comRecesso={Boolean(prazo.dias)} />
      {!conduzido && categoria !== 'INTERNO' && (
        <Checkbox label="Pode ser pedido no portal" {...caixa(form, 'noPortal')} />
      )}
      <Checkbox
        label="Sigiloso"
        description="Só o veem os setores e as pessoas por que passar. Sem isto, todos os servidores o veem."
        {...caixa(form, 'sigiloso')}
      />
      {!conduzido && <Checkbox label="Ativo: aceita novos processos" {...caixa(form, 'ativo')} />}
    </Section>
  );
}

export function Formulario({ form }: Pick<SecaoProps, 'form'>) {
  return (
    <Section title="Formulário" description="Não pergunte o nome nem o CPF do interessado: o processo já os tem.">
      <Linhas form={form} lista="perguntas">
        {(path, indice) => (
          <>
            <SimpleGrid cols={DUAS}>
              <TextInput label="Pergunta" required maxLength={120} {...form.getInputProps(`${path}.rotulo`)} />
              <NativeSelect
                label="Resposta"
                data={optionsOf(TIPOS_DE_PERGUNTA)}
                {...form.getInputProps(`${path}.tipo`)}
              />
            </SimpleGrid>
            {form.values.perguntas[indice]?.tipo === 'OPCAO' && (
              <Textarea
                label="Opções"
                description="Uma por linha."
                required
                rows={3}
                resize="vertical"
                {...form.getInputProps(`${path}.opcoes`)}
              />
            )}
            <TextInput label="Explicação" maxLength={300} {...form.getInputProps(`${path}.ajuda`)} />
            <Checkbox label="Obrigatória" {...caixa(form, `${path}.obrigatoria`)} />
          </>
        )}
      </Linhas>
    </Section>
  );
}

export function Documentos({ form }: Pick<SecaoProps, 'form'>) {
  return (
    <Section title="Documentos" description="Sem os obrigatórios, o processo não é aberto.">
      <Linhas form={form} lista="documentos">
        {(path) => (
          <>
            <TextInput label="Nome do documento" required maxLength={120} {...form.getInputProps(`${path}.nome`)} />
            <Checkbox label="Obrigatório" {...caixa(form, `${path}.obrigatorio`)} />
          </>
        )}
      </Linhas>
    </Section>
  );
}

export function Etapas({ form, opcoes, conduzido }: SecaoProps) {
  const { etapas } = form.values;
  const setores = opcoes.setoresDeTramitacao.map(({ id, nome }) => ({ value: id, label: nome }));
  const permissoes = [...agrupar(opcoes.permissoesDeEtapa, ({ assunto }) => assunto)].map(([group, itens]) => ({
    group,
    items: itens.map(({ codigo, descricao }) => ({ value: codigo, label: descricao })),
  }));
  return (
    <Section title="Etapas" description="O processo passa por todas, em ordem, e pode ser devolvido a uma anterior.">
      <Linhas form={form} lista="etapas" fixa={conduzido}>
        {(path, indice) => (
          <>
            <SimpleGrid cols={DUAS}>
              <TextInput label="Nome da etapa" required maxLength={80} {...form.getInputProps(`${path}.nome`)} />
              <NativeSelect
                label="Setor"
                data={[{ value: '', label: 'Qualquer um' }, ...setores]}
                {...form.getInputProps(`${path}.setorId`)}
              />
            </SimpleGrid>
            <PrazoFields
              form={form}
              path={`${path}.prazo`}
              label="Prazo da etapa"
              comRecesso={Boolean(etapas[indice]?.prazo.dias)}
            />
            <NativeSelect
              label="Permissão exigida"
              data={[{ value: '', label: 'Só a de tramitar processos' }, ...permissoes]}
              disabled={conduzido}
              {...form.getInputProps(`${path}.permissao`)}
            />
            <Group>
              <Checkbox label="Vai para quem tem menos processos" {...caixa(form, `${path}.porCarga`)} />
              <Checkbox
                label="Pode ser decidido aqui"
                disabled={conduzido}
                {...caixa(form, `${path}.decide`)}
                {...(indice === etapas.length - 1 && { checked: true, disabled: true })}
              />
            </Group>
          </>
        )}
      </Linhas>
    </Section>
  );
}
