import { Group } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { Form, Page, Section } from '@/shared/ui';
import { Filtro } from './Filtro';
import { VerRelatorio, type VerRelatorioQuery } from './relatorios.generated';
import { Resultado } from './Resultado';

const AJUDA =
  'Escolha os filtros e veja o resultado na tela. O PDF e a planilha saem com os filtros do resultado que está sendo mostrado. A tela traz até 500 linhas; o PDF, até 20.000; a planilha, até 300.000.';

/** The filters that were applied are in the address, so a result can be bookmarked. */
function Consulta({ relatorio }: { relatorio: VerRelatorioQuery['relatorios'][number] }) {
  const { codigo, titulo, descricao, formatos, filtros } = relatorio;
  const [parametros, setParametros] = useSearchParams();
  const valores = filtros.map(({ nome }) => ({ nome, valor: parametros.get(nome) ?? '' }));
  const form = useForm({ initialValues: Object.fromEntries(valores.map(({ nome, valor }) => [nome, valor])) });
  const completos = filtros.every(({ nome, obrigatorio }) => !obrigatorio || parametros.get(nome));
  const [leitura, setLeitura] = useState(0);

  function aplicar(escolhidos: Record<string, string>) {
    if (valores.every(({ nome, valor }) => valor === escolhidos[nome])) setLeitura(leitura + 1);
    setParametros(
      Object.entries(escolhidos).filter(([, valor]) => valor.trim()),
      { replace: true },
    );
    return Promise.resolve();
  }

  return (
    <Page title={titulo} subtitle={descricao} back={{ to: '/relatorios', label: 'Relatórios' }} help={AJUDA}>
      {filtros.length > 0 && (
        <Section>
          <Form form={form} submit="Ver o resultado" onSubmit={aplicar}>
            <Group align="flex-start">
              {filtros.map((filtro) => (
                <Filtro key={filtro.nome} filtro={filtro} form={form} />
              ))}
            </Group>
          </Form>
        </Section>
      )}
      {completos && (
        <Resultado
          leitura={leitura}
          codigo={codigo}
          formatos={formatos}
          filtros={valores.filter(({ valor }) => valor)}
        />
      )}
    </Page>
  );
}

export default function Relatorio() {
  const { codigo = '' } = useParams();
  const query = useQuery(VerRelatorio, { codigo }, { once: true });
  return (
    <Registro
      query={query}
      pick={({ relatorios }) => relatorios[0]}
      titulos={['Relatório', 'Relatório não encontrado']}
    >
      {(relatorio) => <Consulta relatorio={relatorio} />}
    </Registro>
  );
}
