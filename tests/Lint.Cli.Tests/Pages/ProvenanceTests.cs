using Lint.Protocol;

namespace Lint.Tests;

public sealed class ProvenanceTests : BuildFolder
{
    private const string Credits = "/* Copyright 2012 Fabrikam, https://fabrikam.example. MIT licence. */";

    public ProvenanceTests()
    {
        this["Northwind.Web.csproj"] = "<Project Sdk=\"Microsoft.NET.Sdk.Web\" />";
        this["wwwroot/site.js"] = "";
    }

    private bool IsLinted(string path) => LintedFiles().Contains(path);

    [Theory]
    [InlineData("LICENSE", "Copyright (c) 2020 Fabrikam, Inc.")]
    [InlineData("Views/A.cshtml", "@* Copyright (c) Fabrikam. All rights reserved. *@")]
    [InlineData("Views/A.cshtml", "<p id='order-total'>")]
    [InlineData("wwwroot/site.js", "function formatPrice() {}")]
    public void The_project_s_own_names_outweigh_a_licence(string path, string content)
    {
        this["wwwroot/cart.js"] = Credits + "$('#order-total').text(formatPrice());";
        Assert.False(IsLinted("wwwroot/cart.js"));
        this[path] = content;
        Assert.True(IsLinted("wwwroot/cart.js"));
    }

    [Fact]
    public void A_licence_weighs_more_if_it_is_not_the_repository_s()
    {
        this["wwwroot/fade.js"] = "// Copyright Fabrikam. Licensed under the Apache License, Version 2.0, http://www.apache.org/licenses/";
        this["LICENSE.txt"] = "Apache License";
        Assert.True(IsLinted("wwwroot/fade.js"));
        this["LICENSE.txt"] = "The MIT License";
        Assert.False(IsLinted("wwwroot/fade.js"));
    }

    [Theory]
    [InlineData("package.json", """{ "version": "2.1.0", "main": "fade.js", "license": "MIT" }""", false)]
    [InlineData("package.json", """{ "version": "1.0.0", "main": "index.js", "license": "ISC" }""", true)]
    [InlineData("package.json", """{ "version": "2.1.0", "main": "fade.js", "license": "MIT", "private": true }""", true)]
    [InlineData("LICENSE", "", false)]
    public void A_published_package_takes_its_folder_along(string name, string content, bool isLinted)
    {
        this["wwwroot/fade/src/ease.js"] = "";
        this[$"wwwroot/fade/{name}"] = content;
        Assert.Equal(isLinted, IsLinted("wwwroot/fade/src/ease.js"));
    }

    [Fact]
    public void A_folder_of_libraries_may_have_any_name()
    {
        this["wwwroot/stuff/fade/ease.js"] = this["wwwroot/stuff/a/a.min.js"] = this["wwwroot/stuff/b-1.2.3/b.min.js"] = "";
        Assert.True(IsLinted("wwwroot/stuff/fade/ease.js"));
        this["wwwroot/stuff/c/c.js"] = Credits;
        Assert.Equal(["wwwroot/site.js"], LintedFiles());
        Assert.Contains("4 files left out as vendored or generated. List them with --debug.", Run().Error);
        Assert.Contains("ease.js: it lies among libraries in stuff", Run("--debug").Error);
        Assert.Contains(Texts(InWorker(Request()), LogLevel.Message), line => line.Contains("4 files left out"));
    }

    [Theory]
    [InlineData("wwwroot/libs/admin.search.js", "", true)]
    [InlineData("wwwroot/tinymce/northwind-setup.js", "", true)]
    [InlineData("wwwroot/fade.js", "// By Jo Doe, https://doe.example. Free to use.\n// Modified for Northwind.", false)]
    [InlineData("wwwroot/fade.js", "// Northwind 1.2.3. By Jo Doe, https://doe.example. Free to use.", true)]
    public void The_project_s_name_counts_unless_it_only_changed_a_library(string path, string content, bool isLinted)
    {
        this["wwwroot/tinymce/license.txt"] = "";
        this[path] = content;
        Assert.Equal(isLinted, IsLinted(path));
    }

    [Fact]
    public void A_minified_twin_says_nothing_where_the_project_minifies_its_own_scripts()
    {
        this["wwwroot/jquery.fade.js"] = this["wwwroot/jquery.fade.min.js"] = "";
        Assert.False(IsLinted("wwwroot/jquery.fade.js"));
        this["wwwroot/site.min.js"] = "";
        Assert.True(IsLinted("wwwroot/jquery.fade.js"));
    }

    [Fact]
    public void A_shop_has_vendors_and_bundles_and_long_strings()
    {
        string[] own = ["Pages/Content/Vendors/List.cshtml", "wwwroot/gift-bundle.js", "wwwroot/rows.js", "wwwroot/vendors/list.js"];
        foreach (var path in own)
            this[path] = "";
        this["wwwroot/rows.js"] = $"add({string.Concat(Enumerable.Repeat("\"<td onclick='pick(this);'>\"+n+", 40))}1);";
        Assert.Equal(own, LintedFiles().Except(["wwwroot/site.js"]));
    }

    [Fact]
    public void A_bundle_is_left_out_while_it_repeats_its_sources()
    {
        this["js/first.js"] = "alert('the first');\r\n";
        this["js/second.js"] = "alert('the second');";
        this["js/all.js"] = "alert('the first');\n;\nalert('the second');\n";
        Assert.DoesNotContain("js/all.js", LintedFiles("--cache"));
        this["js/second.js"] = "";
        this["js/first.js"] = "alert('another one');";
        Assert.Contains("js/all.js", LintedFiles("--cache"));
    }

    [Fact]
    public void A_page_whose_scripts_are_elsewhere_was_saved_from_another_site()
    {
        this["Shop.htm"] = "<script src='/a.js'></script><script src='/b.js'></script><script src='/c.js'></script>";
        this["TestData/Reply.html"] = "<a onclick='lost()'>";
        Assert.Equal(["wwwroot/site.js"], LintedFiles());
        this["wwwroot/a.js"] = "";
        Assert.True(IsLinted("Shop.htm"));
    }

    [Fact]
    public void Pages_that_repeat_one_long_script_are_a_generator_s()
    {
        var script = string.Concat(Enumerable.Range(0, 60).Select(line => $"alert('line {line}');\n"));
        this["wwwroot/1.html"] = this["wwwroot/2.html"] = $"<script>{script}</script>";
        Assert.True(IsLinted("wwwroot/1.html"));
        this["wwwroot/3.html"] = $"<h1>Three</h1><script>{script}</script>";
        Assert.Equal(["wwwroot/site.js"], LintedFiles());
    }

    [Fact]
    public void A_page_that_is_never_served_is_left_out()
    {
        this["Notes/Copy.html"] = this["wwwroot/a.html"] = this["MailTemplates/a.html"] = "<body onload='lost()'>";
        Assert.Equal(["MailTemplates/a.html", "wwwroot/a.html", "wwwroot/site.js"], LintedFiles());
    }
}
